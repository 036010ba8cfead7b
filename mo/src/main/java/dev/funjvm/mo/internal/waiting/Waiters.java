package dev.funjvm.mo.internal.waiting;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Threads that are {@link Waiting} for a condition. Whoever changes its volatile state calls {@link #wake}. */
public final class Waiters {
    private final Queue<Thread> parked = new ConcurrentLinkedQueue<>();

    /** Works as {@link Waiting#until}. */
    public boolean await(BooleanSupplier condition, long nanos, List<? extends Need> needs) {
        parked.add(Thread.currentThread());
        try {
            return Waiting.until(condition, nanos, needs);
        } finally {
            parked.remove(Thread.currentThread());
        }
    }

    public void awaitUninterruptibly(BooleanSupplier condition, List<? extends Need> needs) {
        parked.add(Thread.currentThread());
        try {
            Waiting.uninterruptibly(condition, needs);
        } finally {
            parked.remove(Thread.currentThread());
        }
    }

    public void wake() {
        if (!parked.isEmpty()) {
            parked.forEach(LockSupport::unpark);
        }
    }
}
