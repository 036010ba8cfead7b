package dev.funjvm.mo.internal;

import dev.funjvm.mo.UncheckedException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The exceptions in which funjvm carries another, and which mean nothing of their own. */
public final class Wrappers {
    private Wrappers() {}

    /** Returns the outermost {@code type} among {@code failure} and what it wraps. */
    public static <X> @Nullable X find(Throwable failure, Class<X> type) {
        Throwable layer = failure;
        for (int depth = 0; layer != null && depth < Faults.MAX_CAUSES; depth++) {
            if (type.isInstance(layer)) {
                return type.cast(layer);
            }
            layer = isWrapper(layer) ? layer.getCause() : null;
        }
        return null;
    }

    static boolean isWrapper(Throwable failure) {
        return failure instanceof UncheckedException
                || failure instanceof UncheckedIOException
                || failure instanceof CompletionException;
    }
}
