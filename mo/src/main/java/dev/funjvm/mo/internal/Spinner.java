package dev.funjvm.mo.internal;

import java.util.function.BooleanSupplier;

/**
 * A short busy wait before parking. Waking a parked thread takes tens of microseconds, which is far more than a quick
 * partner needs. Yielding between rounds lets that partner run when the cores are taken.
 */
public final class Spinner {
    private static final long MAX_NANOS = 100_000;

    /** A virtual thread cannot yield its core to a platform thread, and parks cheaply. */
    private static final long MAX_VIRTUAL_NANOS = 4_000;

    private static final int SPINS_PER_ROUND = Runtime.getRuntime().availableProcessors() > 1 ? 32 : 0;

    /** On one core, yielding to a carrier is slower than parking: it keeps the core to look for more work. */
    private static final boolean IS_FUTILE = SPINS_PER_ROUND == 0 && DefaultThreads.areVirtual();

    private static final boolean HAS_SPIN_HINT = hasSpinHint();

    private static final int MAX_PENALTY = 2048;

    // A spin that takes too long, because the partner is slow or a yield lost the core to a stranger, doubles the
    // number of waits that park at once. A race on these costs only a spin.
    private int penalty;
    private int skips;

    /** Tells whether {@code condition} came to hold. */
    public boolean spinUntil(BooleanSupplier condition) {
        if (IS_FUTILE) {
            return false;
        }
        if (skips > 0) {
            skips--;
            return false;
        }
        if (round(condition) || holdsInTime(condition)) {
            if (penalty > 0) {
                penalty--;
            }
            return true;
        }
        skips = penalty;
        penalty = Math.min(2 * penalty + 4, MAX_PENALTY);
        return condition.getAsBoolean();
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
    private static boolean holdsInTime(BooleanSupplier condition) {
        boolean virtual = DefaultThreads.isVirtual(Thread.currentThread());
        long deadline = System.nanoTime() + (virtual ? MAX_VIRTUAL_NANOS : MAX_NANOS);
        while (true) {
            if (!virtual) {
                Thread.yield();
            }
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            if (round(condition)) {
                return true;
            }
        }
    }

    private static boolean round(BooleanSupplier condition) {
        for (int spin = 0; spin < SPINS_PER_ROUND; spin++) {
            if (condition.getAsBoolean()) {
                return true;
            }
            if (HAS_SPIN_HINT) {
                Thread.onSpinWait();
            }
        }
        return condition.getAsBoolean();
    }

    private static boolean hasSpinHint() {
        try {
            Thread.onSpinWait();
            return true;
        } catch (NoSuchMethodError beforeAndroid13) {
            return false;
        }
    }
}
