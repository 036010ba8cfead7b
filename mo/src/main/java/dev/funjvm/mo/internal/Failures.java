package dev.funjvm.mo.internal;

import dev.funjvm.mo.Unchecked;
import java.util.concurrent.ExecutionException;

/** Passes failures on without losing any. */
public final class Failures {
    private Failures() {}

    /** Adds {@code later} to {@code first} as suppressed, unless they are one and the same. */
    @SuppressWarnings("ReferenceEquality") // addSuppressed refuses the same instance.
    public static void suppress(Throwable first, Throwable later) {
        if (first != later) {
            first.addSuppressed(later);
        }
    }

    /** Returns {@code failure} as an exception, or throws it if it is an {@code Error}, which is never captured. */
    public static Exception exception(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof Exception exception ? exception : new ExecutionException(failure);
    }

    /** Returns {@code failure} in a form that needs no declaring, or throws it if it is an {@code Error}. */
    public static RuntimeException unchecked(Throwable failure) {
        return Unchecked.wrap(exception(failure));
    }
}
