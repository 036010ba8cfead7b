package dev.funjvm.lo.internal.channel;

import dev.funjvm.lo.internal.Failures;
import dev.funjvm.lo.internal.time.Deadline;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The wait of a thread. */
@SuppressWarnings("serial") // Never serialized.
class BlockingWait extends Wait {
    private static final Object GIVEN_UP = new Object();

    /** Parking costs microseconds, and in a busy hand-off the partner comes sooner than that. */
    private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 128 : 0;

    private static final int YIELDS = 24;

    private volatile @Nullable Thread parked;

    /** Gives the partner a brief chance to arrive. With others ahead in line, spinning would keep a core from it. */
    void linger(boolean isNext, Deadline deadline) {
        for (int spins = isNext ? SPINS : 0; spins > 0 && !hasEnded(); spins--) {
            Thread.onSpinWait();
        }
        for (int yields = YIELDS; yields > 0 && !hasEnded() && !deadline.hasPassed(); yields--) {
            WaitLine.giveWay();
        }
    }

    /**
     * Tells whether a waiter was served by the deadline. If one was, a later interrupt only stays set, and a failure of
     * the clock is only reported: the element has passed.
     */
    boolean park(Deadline deadline) throws InterruptedException {
        if (hasEnded()) {
            return true;
        }
        parked = Thread.currentThread();
        try {
            deadline.parkUntil(this::hasEnded);
        } catch (RuntimeException | Error fromClock) {
            if (end(GIVEN_UP)) {
                throw fromClock;
            }
            Failures.report(fromClock);
        }
        if (hasEnded() || !end(GIVEN_UP)) {
            return true;
        }
        Failures.throwIfInterrupted();
        return false;
    }

    @Override
    void wake() {
        Thread thread = parked;
        if (thread != null) {
            LockSupport.unpark(thread);
        }
    }
}
