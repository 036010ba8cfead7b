package dev.funjvm.lo.internal;

import dev.funjvm.mo.Unchecked;
import java.nio.channels.ClosedByInterruptException;
import java.util.Arrays;
import java.util.concurrent.CompletionException;

/** How this package recognizes, combines and passes on failures. */
public final class Failures {
    /** A chain of causes may be a loop. */
    private static final int DEEPEST_CAUSE = 32;

    private Failures() {}

    public static void throwIfInterrupted() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    /** Tells whether {@code failure} is an interrupt, or wraps one. */
    public static boolean isInterrupt(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            if (cause instanceof InterruptedException || cause instanceof ClosedByInterruptException) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    /** Adds {@code other} to {@code failure}, unless it is that failure or already there. */
    public static void suppress(Throwable failure, Throwable other) {
        if (failure != other && !Arrays.asList(failure.getSuppressed()).contains(other)) {
            failure.addSuppressed(other);
        }
    }

    /** Prepares another thread's failure to be thrown here. That thread's interrupt is not ours, so no flag is set. */
    public static RuntimeException fromOtherThread(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof Exception exception && !(failure instanceof InterruptedException)
                ? Unchecked.wrap(exception)
                : new CompletionException(failure);
    }

    /** Hands a failure that has no caller to reach to the thread's uncaught exception handler. */
    public static void report(Throwable failure) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }
}
