package dev.funjvm.mo.internal;

import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Tells an interrupt from other failures, however it was wrapped. */
public final class Interrupts {
    private Interrupts() {}

    public static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < Faults.MAX_CAUSES && !isFromOtherThread(cause); depth++) {
            if (isInterrupt(cause)) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    /** Sets the flag again if {@code failure}, which is about to be captured or wrapped, has taken its place. */
    public static void keep(Throwable failure) {
        if (caused(failure)) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean isFromOtherThread(Throwable failure) {
        return failure instanceof CompletionException || failure instanceof ExecutionException;
    }

    private static boolean isInterrupt(Throwable failure) {
        return failure instanceof InterruptedException
                || failure instanceof ClosedByInterruptException
                || failure instanceof FileLockInterruptionException
                || (failure.getClass() == InterruptedIOException.class && !speaksOfTimeout(failure));
    }

    /** HTTP clients report a timeout as a subclass of {@link InterruptedIOException}, or only in its message. */
    private static boolean speaksOfTimeout(Throwable failure) {
        String message = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
        return message.contains("timeout") || message.contains("timed out") || message.contains("deadline");
    }
}
