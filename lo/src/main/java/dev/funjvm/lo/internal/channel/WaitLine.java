package dev.funjvm.lo.internal.channel;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A channel's lock and its first-come lines of senders and receivers, in one object so that they share a cache line.
 * With a {@code ReentrantLock} beside the lines, a round trip between two threads takes a third longer.
 *
 * <p>The lock is held for a few instructions, and never while blocking or running user code, so a thread that finds it
 * taken spins before it queues. Waiters served under the lock are woken after it is released.
 */
@SuppressWarnings("serial") // Never serialized.
public final class WaitLine<T> extends AbstractQueuedSynchronizer {
    private final Predicate<BooleanSupplier> spinner;
    private final int spinsPerTry;

    // The first of each line. Its previous is the last, whose next is null.
    private @Nullable Waiter<T> firstSender;
    private @Nullable Waiter<T> firstReceiver;
    private @Nullable Waiter<T> toWake;

    /** Many spins between tries let the holder do a run of operations out of its own cache; few favor latency. */
    public WaitLine(Predicate<BooleanSupplier> spinner, int spinsPerTry) {
        this.spinner = spinner;
        this.spinsPerTry = spinsPerTry;
    }

    public boolean isEmpty() {
        return firstSender == null && firstReceiver == null;
    }

    void lock() {
        if (!tryAcquire(1) && !spinner.test(new BackingOff())) {
            acquire(1);
        }
    }

    void unlock() {
        Waiter<T> settled = toWake;
        if (settled != null) {
            toWake = null;
        }
        release(1);
        for (; settled != null; settled = settled.next) {
            settled.wait.wake();
        }
    }

    @Override
    protected boolean tryAcquire(int unused) {
        return compareAndSetState(0, 1);
    }

    @Override
    protected boolean tryRelease(int unused) {
        setState(0);
        return true;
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

    /** Serves the receiver that has waited longest, and returns its wait; null if there is none. */
    @Nullable
    Wait giveToReceiver(T element) {
        for (Waiter<T> first = firstReceiver; first != null; first = firstReceiver) {
            Wait wait = first.wait;
            first.element = element;
            if (serve(first)) {
                return wait;
            }
        }
        return null;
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

    /** Reads nothing of the lock between tries, which would take the cache line from the holder. */
    private final class BackingOff implements BooleanSupplier {
        private int spinsLeft = spinsPerTry;

        @Override
        public boolean getAsBoolean() {
            if (--spinsLeft > 0) {
                return false;
            }
            spinsLeft = spinsPerTry;
            return getState() == 0 && tryAcquire(1);
        }
    }
}
