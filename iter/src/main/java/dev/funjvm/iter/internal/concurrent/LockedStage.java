package dev.funjvm.iter.internal.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Unchecked;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/** Holds a lock while the upstream works, and lets go of it while the downstream does. */
public final class LockedStage<T extends @Nullable Object> implements Stage<T> {
    private final Stage<T> upstream;
    private final Lock lock;

    public LockedStage(Stage<T> upstream, Lock lock) {
        this.upstream = upstream;
        this.lock = requireNonNull(lock, "lock is null");
    }

    @Override
    public Driver open(Sink<? super T> downstream, Run run) {
        return new LockedDriver(downstream, run);
    }

    @Override
    public @Nullable Given given() {
        return upstream.given();
    }

    /** Asking the source for its size would touch it without the lock. */
    @Override
    public long knownSize() {
        return UNKNOWN;
    }

    @Override
    public long expectedDraws() {
        return UNKNOWN;
    }

    @Override
    public int shape() {
        return upstream.shape() * 31;
    }

    private final class LockedDriver extends Driver {
        private final Sink<? super T> downstream;
        private final Run run;
        private @Nullable Driver driver;

        LockedDriver(Sink<? super T> downstream, Run run) {
            this.downstream = downstream;
            this.run = run;
        }

        @Override
        public boolean drive() {
            acquire();
            try {
                if (driver == null) {
                    driver = upstream.open(
                            new Unlocking(downstream), run.keptThrough(later -> new UnlockingKeeper(later, lock)));
                }
                return driver.drive();
            } finally {
                lock.unlock();
            }
        }

        /** An interrupt ends only a wait; a free lock is taken whatever the flag says. */
        private void acquire() {
            try {
                if (!Thread.currentThread().isInterrupted() || !lock.tryLock()) {
                    lock.lockInterruptibly();
                }
            } catch (InterruptedException e) {
                throw Unchecked.wrap(e);
            }
        }

        @Override
        public void close() {
            if (driver == null) {
                Given.closeUnclaimed(given());
            } else {
                lock.lock();
                Closing.closeThen(driver, lock::unlock);
            }
        }
    }

    private final class Unlocking extends Sink<T> {
        private final Sink<? super T> downstream;

        Unlocking(Sink<? super T> downstream) {
            this.downstream = downstream;
        }

        @Override
        public boolean accept(T element) {
            lock.unlock();
            try {
                return downstream.accept(element);
            } finally {
                // Not even an interrupt may let the upstream unwind without the lock.
                lock.lock();
            }
        }
    }
}
