package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.iter.internal.kernel.Keeper;
import java.util.concurrent.locks.Lock;

/** The keeper of a {@link LockedStage}'s upstream: the later steps finish without the lock, and closing has it. */
record UnlockingKeeper(Keeper later, Lock lock) implements Keeper {
    @Override
    public long received() {
        return later.received();
    }

    @Override
    public boolean settle(boolean mayPause) {
        lock.unlock();
        try {
            return later.settle(mayPause);
        } finally {
            lock.lock();
        }
    }

    @Override
    public void release(AutoCloseable resource) {
        lock.unlock();
        try {
            later.release(() -> closeLocked(resource));
        } finally {
            lock.lock();
        }
    }

    private void closeLocked(AutoCloseable resource) throws Exception {
        lock.lock();
        try {
            resource.close();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public boolean isStopping() {
        return later.isStopping();
    }
}
