package dev.funjvm.mo.internal.waiting;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Parks once, in a way that lets a fork-join pool make up for the thread. */
record Parking(long nanos, BooleanSupplier isWoken) implements ForkJoinPool.ManagedBlocker {
    static void park(long nanos, BooleanSupplier isWoken) {
        Parking parking = new Parking(nanos, isWoken);
        try {
            ForkJoinPool.managedBlock(parking);
        } catch (InterruptedException poolIsStopping) {
            Thread.currentThread().interrupt();
        } catch (RejectedExecutionException poolHasNoSpareThread) {
            parking.block();
        }
    }

    @Override
    public boolean isReleasable() {
        return isWoken.getAsBoolean();
    }

    @Override
    public boolean block() {
        // Asked again, since the pool's own locks may have used up this thread's permit.
        if (isReleasable()) {
            return true;
        }
        if (nanos == Wait.FOREVER) {
            LockSupport.park(this);
        } else {
            LockSupport.parkNanos(this, nanos);
        }
        return true;
    }
}
