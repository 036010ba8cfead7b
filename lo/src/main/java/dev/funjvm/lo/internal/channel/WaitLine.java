package dev.funjvm.lo.internal.channel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A channel's lock and its first-come line of blocked threads, in one object so that they share a cache line.
 *
 * <p>The lock is held for a few instructions, and never while blocking or running user code. So it has no queue: a
 * thread that finds it taken backs off, which lets the holder do a run of operations out of its own cache. Waiters
 * settled under the lock are woken after it is released.
 */
public final class WaitLine<T> {
    private static final VarHandle LOCKED = lockedField();
    private static final int LONGEST_SPIN = 256;
    private static final int YIELDS = 16;
    private static final long NAP_NANOS = 50_000;

    private final int shortestSpin;

    @SuppressWarnings("UnusedVariable") // Used through LOCKED.
    private volatile boolean locked;

    private @Nullable Waiter<T> first;
    private @Nullable Waiter<T> last;
    private @Nullable Waiter<T> toWake;

    /** Takes the length of the first back-off: long favors throughput, short favors latency, 0 never spins. */
    public WaitLine(int shortestSpin) {
        this.shortestSpin = shortestSpin;
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it: every caller goes on to park.
    static void giveWay() {
        Thread.yield();
    }

    public boolean isEmpty() {
        return first == null;
    }

    boolean spins() {
        return shortestSpin > 0;
    }

    void lock() {
        if (!LOCKED.compareAndSet(this, false, true)) {
            lockContended();
        }
    }

    void unlock() {
        Waiter<T> settled = toWake;
        if (settled != null) {
            toWake = null;
        }
        LOCKED.setRelease(this, false);
        for (; settled != null; settled = settled.next) {
            settled.wake();
        }
    }

    /** The longest-waiting thread. Senders and receivers never wait at the same time. */
    @Nullable
    Waiter<T> first() {
        return first;
    }

    /** Lines up a sender of {@code element}, or a receiver if it is null. */
    Waiter<T> add(@Nullable T element) {
        Waiter<T> waiter = new Waiter<>(element);
        waiter.previous = last;
        if (last == null) {
            first = waiter;
        } else {
            last.next = waiter;
        }
        last = waiter;
        return waiter;
    }

    void remove(Waiter<T> waiter) {
        if (waiter.previous == null) {
            first = waiter.next;
        } else {
            waiter.previous.next = waiter.next;
        }
        if (waiter.next == null) {
            last = waiter.previous;
        } else {
            waiter.next.previous = waiter.previous;
        }
    }

    /** Takes {@code waiter} out of the line with its answer; {@link #unlock} wakes it. */
    void settle(Waiter<T> waiter, Waiter.State answer) {
        remove(waiter);
        waiter.next = toWake;
        toWake = waiter;
        waiter.state = answer;
    }

    private void lockContended() {
        for (int spin = shortestSpin; spin > 0 && spin <= LONGEST_SPIN; spin *= 2) {
            for (int i = 0; i < spin; i++) {
                Thread.onSpinWait();
            }
            if (tryLock()) {
                return;
            }
        }
        // The holder has lost its core, or is growing the buffer.
        for (long round = 0; !tryLock(); round++) {
            if (round < YIELDS || Thread.currentThread().isInterrupted()) {
                giveWay();
            } else {
                LockSupport.parkNanos(this, NAP_NANOS);
            }
        }
    }

    private boolean tryLock() {
        return !locked && LOCKED.compareAndSet(this, false, true);
    }

    private static VarHandle lockedField() {
        try {
            return MethodHandles.lookup().findVarHandle(WaitLine.class, "locked", boolean.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("WaitLine.locked is missing", e);
        }
    }
}
