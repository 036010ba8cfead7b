package dev.funjvm.lo.internal.channel;

import dev.funjvm.lo.internal.time.Deadline;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A thread blocked in a channel: a sender with its element, or a receiver about to be given one. */
final class Waiter<T> {
    enum State {
        WAITING,
        MATCHED,
        CLOSED
    }

    /** Parking costs microseconds, and in a busy hand-off the partner comes sooner than that. */
    private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 128 : 0;

    private static final int YIELDS = 24;

    final boolean isSender;

    @Nullable
    T element;

    @Nullable
    Waiter<T> previous;

    @Nullable
    Waiter<T> next;

    /** Changes once, under the channel's lock; the write publishes {@link #element}. */
    volatile State state = State.WAITING;

    private volatile @Nullable Thread parked;

    Waiter(@Nullable T element) {
        this.isSender = element != null;
        this.element = element;
    }

    /** Gives the partner a brief chance to arrive before this thread parks. */
    void linger(Deadline deadline) {
        // This racy read only chooses how to wait: with others ahead, spinning would keep a core from the partner.
        for (int spins = previous == null ? SPINS : 0; spins > 0 && !isSettled(); spins--) {
            Thread.onSpinWait();
        }
        for (int yields = YIELDS; yields > 0 && !isSettled() && !deadline.hasPassed(); yields--) {
            WaitLine.giveWay();
        }
    }

    void park(Deadline deadline) {
        parked = Thread.currentThread();
        deadline.parkUntil(this::isSettled);
    }

    void wake() {
        Thread thread = parked;
        if (thread != null) {
            LockSupport.unpark(thread);
        }
    }

    boolean isSettled() {
        return state != State.WAITING;
    }
}
