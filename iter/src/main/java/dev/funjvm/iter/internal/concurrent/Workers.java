package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Interrupts;
import dev.funjvm.mo.ThrowingRunnable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The background tasks of one run. The first failure cancels the rest, and none outlives {@link #close}. */
final class Workers {
    private final Executor executor;
    private final Runnable onFailure;
    private final Lock lock = new ReentrantLock();
    private final Condition idle = lock.newCondition();
    private final Set<Thread> running = new HashSet<>();
    private @Nullable Throwable failure;
    private boolean cancelled;

    /** {@code onFailure} wakes the consumer, and must not block. */
    Workers(Executor executor, Runnable onFailure) {
        this.executor = executor;
        this.onFailure = onFailure;
    }

    /** Hands {@code task} to the executor. If the run is cancelled before its turn comes, it never starts. */
    void start(ThrowingRunnable task) {
        executor.execute(() -> {
            if (enter()) {
                Throwable thrown = null;
                try {
                    task.run();
                } catch (Throwable e) {
                    thrown = e;
                }
                leave(thrown);
            }
        });
    }

    /** Once this is true, the running tasks have had their interrupt. */
    boolean isCancelled() {
        lock.lock();
        try {
            return cancelled;
        } finally {
            lock.unlock();
        }
    }

    /** Interrupts the tasks, waits for them, and throws the failure that was not yet thrown, if there is one. */
    void close() {
        Throwable unreported;
        lock.lock();
        try {
            cancel();
            while (!running.isEmpty()) {
                idle.awaitUninterruptibly();
            }
            unreported = failure;
            failure = null;
        } finally {
            lock.unlock();
        }
        Closing.rethrow(unreported);
    }

    private boolean enter() {
        lock.lock();
        try {
            if (!cancelled) {
                running.add(Thread.currentThread());
            }
            return !cancelled;
        } finally {
            lock.unlock();
        }
    }

    private void leave(@Nullable Throwable thrown) {
        lock.lock();
        try {
            running.remove(Thread.currentThread());
            idle.signalAll();
            // Our interrupt must not reach the executor's next task.
            if (cancelled) {
                Thread.interrupted();
            }
            if (cancelled
                    && thrown instanceof Exception
                    && (thrown instanceof CancellationException || Interrupts.caused(thrown))) {
                // The task did as it was told; only what went wrong while it cleaned up is news.
                Arrays.stream(thrown.getSuppressed())
                        .filter(later -> !Interrupts.caused(later))
                        .forEach(this::fail);
            } else if (thrown != null) {
                fail(thrown);
            }
        } finally {
            lock.unlock();
        }
    }

    private void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
            cancel();
            onFailure.run();
        } else {
            Closing.suppress(failure, thrown);
        }
    }

    private void cancel() {
        if (!cancelled) {
            cancelled = true;
            running.forEach(Thread::interrupt);
        }
    }
}
