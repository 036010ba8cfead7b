package dev.funjvm.iter.internal.kernel;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a copied sink or driver was made for. The copy keeps them in a {@code static final} field and passes its
 * collaborators through the guards below, which tell the JIT their exact types even where it has no profile. In a
 * shared class the guards compile to nothing. A record, because the JIT trusts a record's fields to be constant.
 *
 * @param shortcut null but in the copy of a {@link Nesting}
 */
public record Exact(
        @Nullable Class<?> callbackClass, @Nullable Class<?> downstreamClass, Tuner.@Nullable Shortcut shortcut) {
    private static final Exact ANY = new Exact(null, null, null);

    /** Returns the classes for the sink or driver that owns {@code lookup}. */
    public static Exact of(MethodHandles.Lookup lookup) {
        Tuner tuner = Tuners.ifLoaded();
        Exact exact = tuner == null ? null : tuner.exactOf(lookup);
        return exact == null ? ANY : exact;
    }

    /** Whether this is a copy that was made for some downstream. */
    public boolean isCopy() {
        return downstreamClass != null;
    }

    /** Returns {@code callback}, now known to be of the class that the blueprint named. */
    public <F> F callback(F callback) {
        if (callbackClass != null && callback.getClass() != callbackClass) {
            throw mismatch();
        }
        return callback;
    }

    /** Returns {@code downstream}, now known to be of the class that the copy was made for. */
    public <S> S downstream(S downstream) {
        if (downstreamClass != null && downstream.getClass() != downstreamClass) {
            throw mismatch();
        }
        return downstream;
    }

    private static AssertionError mismatch() {
        return new AssertionError("a copied class was given a step of another pipeline");
    }
}
