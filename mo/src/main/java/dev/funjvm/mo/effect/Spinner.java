package dev.funjvm.mo.effect;

import java.util.function.BooleanSupplier;

/**
 * A short busy wait before parking. Waking a parked thread takes tens of microseconds, which is far more than a quick
 * partner needs. Yielding between rounds lets that partner run when the cores are taken.
 */
final class Spinner {
    private static final long MAX_NANOS = 100_000;

    /** A virtual thread cannot yield its core to a platform thread, and parks cheaply. */
    private static final long MAX_VIRTUAL_NANOS = 4_000;

    private static final int SPINS_PER_ROUND = Runtime.getRuntime().availableProcessors() > 1 ? 32 : 0;
    private static final int MAX_PENALTY = 64;

    // Each spin in vain doubles the number of waits that park at once. A race on these costs only a spin.
    private int penalty;
    private int skips;

    /** Tells whether {@code condition} came to hold in time. */
    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
    boolean spinUntil(BooleanSupplier condition) {
        if (skips > 0) {
            skips--;
            return false;
        }
        if (!round(condition)) {
            boolean virtual = Threads.isVirtual(Thread.currentThread());
            long limit = virtual ? MAX_VIRTUAL_NANOS : MAX_NANOS;
            long start = System.nanoTime();
            do {
                if (System.nanoTime() - start > limit) {
                    skips = penalty;
                    penalty = Math.min(2 * penalty + 1, MAX_PENALTY);
                    return false;
                }
                if (!virtual) {
                    Thread.yield();
                }
            } while (!round(condition));
        }
        if (penalty != 0) {
            penalty = 0;
        }
        return true;
    }

    private static boolean round(BooleanSupplier condition) {
        for (int spin = 0; spin < SPINS_PER_ROUND; spin++) {
            if (condition.getAsBoolean()) {
                return true;
            }
            Thread.onSpinWait();
        }
        return condition.getAsBoolean();
    }
}
