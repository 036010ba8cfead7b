package dev.funjvm.mo.internal;

import java.util.function.BooleanSupplier;

/**
 * A short busy wait before parking, and the one policy for it. Waking a parked thread takes tens of microseconds, which
 * is far more than a quick partner needs.
 *
 * <p>A spinner belongs to one place where threads wait, and learns whether the partners there are quick. Between rounds
 * it yields, so that a partner that has no core gets this one, except while {@link YieldBan} forbids that.
 */
public final class Spinner {
    private static final long NANOS_WITH_YIELDS = 100_000;

    /** Enough for a partner that is running on another core. */
    private static final long NANOS_WITHOUT_YIELDS = 4_000;

    private static final int SPINS_PER_ROUND = Runtime.getRuntime().availableProcessors() > 1 ? 32 : 0;

    /** On one core, yielding to a carrier is slower than parking: it keeps the core to look for more work. */
    private static final boolean IS_FUTILE = SPINS_PER_ROUND == 0 && DefaultThreads.areVirtual();

    private static final boolean HAS_SPIN_HINT = hasSpinHint();

    private static final int MAX_PENALTY = 2048;

    /** Busy cores are a fact about the machine, which a new pipeline should not have to pay to find out. */
    private static final YieldBan YIELD_BAN = new YieldBan(System.nanoTime());

    // A spin in vain doubles the number of waits that park at once, and a few that pay undo that. A race on these costs
    // only a spin.
    private int penalty;
    private int skips;

    /** Tells whether {@code condition} came to hold. Once it has held, it is not asked again. */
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
                penalty = penalty * 3 / 4;
            }
            return true;
        }
        skips = penalty;
        penalty = Math.min(2 * penalty + 4, MAX_PENALTY);
        return condition.getAsBoolean();
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
    private static boolean holdsInTime(BooleanSupplier condition) {
        // A virtual thread cannot yield its core to a platform thread, and parks cheaply.
        boolean isVirtual = DefaultThreads.isVirtual(Thread.currentThread());
        long start = System.nanoTime();
        long now = start;
        while (true) {
            boolean yields = !isVirtual && !YIELD_BAN.holdsAt(now);
            if (yields) {
                Thread.yield();
            }
            long before = now;
            now = System.nanoTime();
            if (yields) {
                YIELD_BAN.record(before, now);
            }
            if (now - start > (yields ? NANOS_WITH_YIELDS : NANOS_WITHOUT_YIELDS)) {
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
