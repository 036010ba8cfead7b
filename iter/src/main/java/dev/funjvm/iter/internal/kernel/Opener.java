package dev.funjvm.iter.internal.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Opens the inner stages of a {@link Nesting}. A copy keeps its opener in a {@code static final} field, and the opener
 * takes on the {@link Route routes} that it meets. The JIT then sees an inner pipeline from its construction to its
 * last element, and need not allocate it.
 */
public sealed interface Opener {
    /** Returns an opener for the part that owns {@code lookup}. */
    static Opener of(MethodHandles.Lookup lookup) {
        Class<?> owner = lookup.lookupClass();
        return owner.isHidden() ? new Routed(new Learner(owner).invoker()) : new Shared();
    }

    <T extends @Nullable Object> Driver open(Stage<T> inner, Sink<? super T> downstream, Run run);

    /** Apart from {@link Routed}, whose method must stay small enough to be inlined. */
    record Shared() implements Opener {
        @Override
        public <T extends @Nullable Object> Driver open(Stage<T> inner, Sink<? super T> downstream, Run run) {
            return run.isDeep() ? new SeriesDriver<T>(inner, downstream, run) : run.<T>open(inner, downstream);
        }
    }

    /** A record, because the JIT trusts a record's fields to be constant. */
    record Routed(MethodHandle site) implements Opener {
        @Override
        public <T extends @Nullable Object> Driver open(Stage<T> inner, Sink<? super T> downstream, Run run) {
            return run.isDeep()
                    ? new SeriesDriver<T>(inner, downstream, run)
                    : Route.<T>open(site, inner, downstream, run);
        }
    }
}
