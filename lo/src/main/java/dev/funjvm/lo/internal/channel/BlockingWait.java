package dev.funjvm.lo.internal.channel;

import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Interruption;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Promise;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The wait of a thread. */
@SuppressWarnings("serial") // Never serialized.
class BlockingWait extends Wait {
    private static final Object GIVEN_UP = new Object();

    private volatile @Nullable Thread parked;

    /**
     * Tells whether a waiter was served by the deadline. If one was, a later interrupt only stays set, and a failure of
     * the clock is only reported: the element has passed.
     */
    boolean park(Deadline deadline, List<Promise<?>> pumps) throws InterruptedException {
        parked = Thread.currentThread();
        try {
            deadline.parkUntil(this::hasEnded, pumps);
        } catch (CancellationException recalled) {
            if (end(GIVEN_UP)) {
                throw recalled;
            }
        } catch (RuntimeException | Error fromClock) {
            if (end(GIVEN_UP)) {
                throw fromClock;
            }
            Failures.report(fromClock);
        }
        if (hasEnded() || !end(GIVEN_UP)) {
            return true;
        }
        Interruption.check();
        return false;
    }

    @Override
    boolean reserves() {
        return false;
    }

    @Override
    void wake() {
        LockSupport.unpark(parked);
    }
}
