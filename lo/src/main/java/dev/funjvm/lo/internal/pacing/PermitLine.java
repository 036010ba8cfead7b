package dev.funjvm.lo.internal.pacing;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.Locks;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Interruption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A rate limiter's permits, each of which comes back a period after it was taken, and those who wait for one.
 *
 * <p>Only the first in line watches the time. It takes its permit itself, when it goes on, so one that gives up has
 * nothing to return, and one that wakes late is not followed by a burst.
 */
public final class PermitLine {
    private final int permits;
    private final long period;

    private final Lock lock = new ReentrantLock();

    /** When the permits in use come back, oldest first; each on the clock of its taker. */
    private final Queue<Deadline> inUse = new ArrayDeque<>();

    /** A waiter is the action that tells it that it has become the first. */
    private final Set<Runnable> waiters = new LinkedHashSet<>();

    private final Set<Thread> tellers = ConcurrentHashMap.newKeySet();
    private @Nullable Runnable first;
    private boolean isFirstTold;

    public PermitLine(int permits, long period) {
        this.permits = permits;
        this.period = period;
    }

    public boolean tryAcquire(AlarmClock clock) {
        return Locks.call(lock, () -> {
            boolean isFree = first == null && nanosUntilFree() == 0;
            if (isFree) {
                take(clock);
            }
            return isFree;
        });
    }

    public void acquire(AlarmClock clock) throws InterruptedException {
        Interruption.check();
        if (tryAcquire(clock)) {
            return;
        }
        Thread thread = Thread.currentThread();
        Runnable waiter = () -> LockSupport.unpark(thread);
        try {
            if (!join(waiter)) {
                Deadline.NEVER.parkUntil(() -> Locks.call(lock, () -> waiter.equals(first)));
                Interruption.check();
            }
            long wait = nanosUntilFree();
            if (wait > 0) {
                clock.sleep(Duration.ofNanos(wait));
            }
            take(clock);
        } finally {
            leave(waiter);
        }
    }

    /** Lines {@code waiter} up, and tells whether it is the first. If not, it is run when it becomes that. */
    boolean join(Runnable waiter) {
        return Locks.call(lock, () -> {
            if (first != null) {
                waiters.add(waiter);
                return false;
            }
            first = waiter;
            isFirstTold = true;
            return true;
        });
    }

    /** Returns how long the first in line has to wait. */
    long nanosUntilFree() {
        return Locks.call(lock, () -> {
            while (!inUse.isEmpty() && inUse.element().hasPassed()) {
                inUse.remove();
            }
            return inUse.size() < permits ? 0 : Math.max(0, inUse.element().nanosLeft());
        });
    }

    /** Takes a permit for a caller that has waited as long as {@link #nanosUntilFree} told it to. */
    void take(AlarmClock clock) {
        Locks.run(lock, () -> {
            inUse.add(new Deadline(clock, Deadline.later(clock.nanoTime(), period)));
            if (inUse.size() > permits) {
                inUse.remove();
            }
        });
    }

    void leave(Runnable waiter) {
        Locks.run(lock, () -> {
            if (waiter.equals(first)) {
                first = waiters.isEmpty() ? null : waiters.iterator().next();
                isFirstTold = false;
                waiters.remove(first);
            } else {
                waiters.remove(waiter);
            }
        });
        tellFirst();
    }

    /** A waiter may leave while it is being told. The loop then tells the next, so a long line needs no deep stack. */
    private void tellFirst() {
        Thread thread = Thread.currentThread();
        if (!tellers.add(thread)) {
            return;
        }
        try {
            for (Runnable next = untoldFirst(); next != null; next = untoldFirst()) {
                next.run();
            }
        } finally {
            tellers.remove(thread);
        }
    }

    private @Nullable Runnable untoldFirst() {
        lock.lock();
        try {
            Runnable untold = isFirstTold ? null : first;
            isFirstTold = true;
            return untold;
        } finally {
            lock.unlock();
        }
    }
}
