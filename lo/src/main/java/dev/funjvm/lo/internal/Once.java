package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Unchecked;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that one thread computes while the others wait for it. After a failure, the next caller tries again. */
public final class Once<T extends @Nullable Object> implements Supplier<T> {
    private final ReentrantLock lock = new ReentrantLock();
    /** The computation until {@link #done}, then a constant, so that what the computation captured can be collected. */
    private Supplier<? extends T> source;

    private volatile boolean done;

    public Once(Supplier<? extends T> supplier) {
        source = requireNonNull(supplier, "supplier is null");
    }

    @Override
    public T get() {
        if (!done) {
            compute();
        }
        return source.get();
    }

    private void compute() {
        if (lock.isHeldByCurrentThread()) {
            throw new IllegalStateException("a memoized computation asked for its own result");
        }
        awaitTurn();
        try {
            if (!done) {
                T value = source.get();
                source = () -> value;
                done = true;
            }
        } finally {
            lock.unlock();
        }
    }

    /** An interrupt ends only a wait: a thread that finds nobody computing goes ahead whatever its flag. */
    private void awaitTurn() {
        try {
            if (!lock.tryLock()) {
                lock.lockInterruptibly();
            }
        } catch (InterruptedException e) {
            throw Unchecked.wrap(e);
        }
    }
}
