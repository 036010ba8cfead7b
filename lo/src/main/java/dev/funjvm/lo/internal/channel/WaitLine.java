package dev.funjvm.lo.internal.channel;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A channel's lock and its first-come lines of senders and receivers, in one object so that they share a cache line.
 *
 * <p>The lock is held for a few instructions, and never while blocking or running user code. So it has no queue: a
 * thread that finds it taken backs off, which lets the holder do a run of operations out of its own cache. Waiters
 * served under the lock are woken after it is released.
 */
@SuppressWarnings("serial") // The inherited value is the lock; unlike a VarHandle's field, it survives a shrinker.
public final class WaitLine<T> extends AtomicBoolean {
    private static final int LONGEST_SPIN = 256;
    private static final int YIELDS = 16;
    private static final long NAP_NANOS = 50_000;

    private final int shortestSpin;

    // The first of each line. Its previous is the last, whose next is null.
    private @Nullable Waiter<T> firstSender;
    private @Nullable Waiter<T> firstReceiver;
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
        return firstSender == null && firstReceiver == null;
    }

    boolean spins() {
        return shortestSpin > 0;
    }

    void lock() {
        if (!compareAndSet(false, true)) {
            lockContended();
        }
    }

    void unlock() {
        Waiter<T> settled = toWake;
        if (settled != null) {
            toWake = null;
        }
        setRelease(false);
        for (; settled != null; settled = settled.next) {
            settled.wait.wake();
        }
    }

    /** Guesses, without the lock, whether nobody else is ahead of a waiter that has just lined up. */
    static boolean isNext(Waiter<?> waiter) {
        return waiter.previous == waiter;
    }

    /** Tells whether a sender, or a receiver, is waiting. It drops those ahead whose wait has ended. */
    boolean hasWaiting(boolean isSender) {
        Waiter<T> first = head(isSender);
        while (first != null && first.wait.hasEnded()) {
            remove(first);
            first = head(isSender);
        }
        return first != null;
    }

    /** Lines up a sender of {@code element}, or a receiver if it is null. */
    Waiter<T> add(@Nullable Wait shared, @Nullable T element) {
        Waiter<T> waiter = new Waiter<>(shared, element);
        Waiter<T> first = head(waiter.isSender);
        if (first == null) {
            waiter.previous = waiter;
            setHead(waiter.isSender, waiter);
        } else {
            waiter.previous = first.previous;
            requireNonNull(first.previous).next = waiter;
            first.previous = waiter;
        }
        return waiter;
    }

    /** Does nothing if {@code waiter} is out of the line already. */
    void remove(Waiter<T> waiter) {
        Waiter<T> previous = waiter.previous;
        if (previous == null) {
            return;
        }
        Waiter<T> first = requireNonNull(head(waiter.isSender));
        Waiter<T> next = waiter.next;
        (next == null ? first : next).previous = previous;
        if (waiter == first) {
            setHead(waiter.isSender, next);
        } else {
            previous.next = next;
        }
        waiter.previous = null;
    }

    /** Serves the receiver that has waited longest, and tells whether there was one. */
    boolean giveToReceiver(T element) {
        while (firstReceiver != null) {
            firstReceiver.element = element;
            if (serve(firstReceiver)) {
                return true;
            }
        }
        return false;
    }

    /** Serves the sender that has waited longest, and returns its element; null if there is none. */
    @Nullable
    T takeFromSender() {
        while (firstSender != null) {
            T element = firstSender.element;
            if (serve(firstSender)) {
                return element;
            }
        }
        return null;
    }

    /** Serves every waiter with no element, which tells it that the channel is closed. */
    void dismissAll() {
        while (!isEmpty()) {
            Waiter<T> first = requireNonNull(head(firstSender != null));
            first.element = null;
            serve(first);
        }
    }

    /** Takes {@code waiter} out of the line, and tells whether it was still waiting; {@link #unlock} wakes it. */
    private boolean serve(Waiter<T> waiter) {
        remove(waiter);
        // The end is the last write: from then on, the waiter's thread wants the cache line back.
        waiter.next = toWake;
        if (!waiter.wait.end(waiter)) {
            return false;
        }
        toWake = waiter;
        return true;
    }

    private @Nullable Waiter<T> head(boolean isSender) {
        return isSender ? firstSender : firstReceiver;
    }

    private void setHead(boolean isSender, @Nullable Waiter<T> first) {
        if (isSender) {
            firstSender = first;
        } else {
            firstReceiver = first;
        }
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
        // The holder has lost its core, is growing the buffer, or is a select that waits for another lock.
        for (int round = 0; round < YIELDS; round++) {
            if (tryLock()) {
                return;
            }
            giveWay();
        }
        napUntilLocked();
    }

    /** Puts an interrupt aside in order to park: virtual threads that only yield can keep the holder off every core. */
    private void napUntilLocked() {
        boolean interrupted = false;
        while (!tryLock()) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(this, NAP_NANOS);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean tryLock() {
        return !get() && compareAndSet(false, true);
    }
}
