package dev.funjvm.mo.internal;

import java.util.function.Supplier;

/** Keeps an interrupt from spoiling the clean-up that it caused. */
public final class Interrupts {
    private Interrupts() {}

    /** Runs {@code cleanUp} with the interrupt flag clear, so that it can block, and then restores the flag. */
    public static <T> T putAside(Supplier<T> cleanUp) {
        boolean interrupted = Thread.interrupted();
        try {
            return cleanUp.get();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
