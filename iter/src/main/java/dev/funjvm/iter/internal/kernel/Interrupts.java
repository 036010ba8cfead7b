package dev.funjvm.iter.internal.kernel;

import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;

/** Tells an interrupt from other failures, however it was wrapped. */
public final class Interrupts {
    /** Bounds the search, because a chain of causes can be a loop. */
    private static final int MAX_CAUSES = 32;

    private Interrupts() {}

    /** Subclasses of {@link InterruptedIOException} do not count, as they report timeouts. */
    public static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
            if (cause instanceof InterruptedException
                    || cause instanceof ClosedByInterruptException
                    || cause.getClass() == InterruptedIOException.class) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }
}
