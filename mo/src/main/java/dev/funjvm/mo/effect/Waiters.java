package dev.funjvm.mo.effect;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Threads that are parked until a condition holds. Whoever changes its volatile state calls {@link #wake}. */
final class Waiters {
    static final long FOREVER = Long.MAX_VALUE;

    private final Queue<Thread> parked = new ConcurrentLinkedQueue<>();

    /**
     * Waits until {@code condition} holds, {@code nanos} have passed or the thread is interrupted, and tells whether it
     * holds. It leaves the flag alone. For {@code heldUp}, see {@link Relief}.
     */
    @CanIgnoreReturnValue
    boolean await(BooleanSupplier condition, long nanos, Supplier<@Nullable Job<?>> heldUp) {
        Thread thread = Thread.currentThread();
        Relief relief = new Relief(heldUp);
        long start = System.nanoTime();
        parked.add(thread);
        try {
            while (!condition.getAsBoolean()) {
                long left = nanos == FOREVER ? FOREVER : nanos - (System.nanoTime() - start);
                if (left <= 0 || thread.isInterrupted()) {
                    return false;
                }
                park(Math.min(left, relief.attend()), condition);
            }
            return true;
        } finally {
            parked.remove(thread);
        }
    }

    boolean isEmpty() {
        return parked.isEmpty();
    }

    void wake() {
        parked.forEach(LockSupport::unpark);
    }

    /** Parks in a way that lets a fork-join pool make up for the thread. */
    private void park(long nanos, BooleanSupplier condition) {
        try {
            ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
                @Override
                public boolean block() {
                    parkUnmanaged(nanos);
                    return true;
                }

                // Asked last before parking, since attending may have used up this thread's permit.
                @Override
                public boolean isReleasable() {
                    return condition.getAsBoolean();
                }
            });
        } catch (InterruptedException poolIsStopping) {
            Thread.currentThread().interrupt();
        } catch (RejectedExecutionException poolHasNoSpareThread) {
            if (!condition.getAsBoolean()) {
                parkUnmanaged(nanos);
            }
        }
    }

    private void parkUnmanaged(long nanos) {
        if (nanos == FOREVER) {
            LockSupport.park(this);
        } else {
            LockSupport.parkNanos(this, nanos);
        }
    }
}
