package dev.funjvm.checks.threads;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.funjvm.mo.effect.Threads;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicBoolean;

/** An executor of some kind, which notices a task that leaves its thread interrupted. */
final class Pool implements Executor, AutoCloseable {
    enum Kind {
        OWN,
        DIRECT,
        CALLER_RUNS,
        SINGLE_THREADED,
        /** Busy until the trial has begun to wait. */
        SATURATED,
        FORK_JOIN,
        REJECTING,
        SHUT_DOWN;

        boolean refuses() {
            return this == REJECTING || this == SHUT_DOWN;
        }

        boolean runsInPlace() {
            return this == DIRECT || this == CALLER_RUNS;
        }
    }

    final Kind kind;
    final AtomicBoolean leakedInterrupt = new AtomicBoolean();
    final ExecutorService service;
    private final CountDownLatch released = new CountDownLatch(1);
    private final Queue<Runnable> unstarted = new ConcurrentLinkedQueue<>();

    Pool(Kind kind) {
        this.kind = kind;
        this.service = switch (kind) {
            case FORK_JOIN -> new ForkJoinPool(1);
            case CALLER_RUNS ->
                new ThreadPoolExecutor(
                        1, 1, 0, SECONDS, new ArrayBlockingQueue<>(1), new ThreadPoolExecutor.CallerRunsPolicy());
            default -> Executors.newSingleThreadExecutor();
        };
        if (kind == Kind.CALLER_RUNS || kind == Kind.SATURATED) {
            service.execute(this::occupy);
        }
        if (kind == Kind.CALLER_RUNS) {
            service.execute(() -> {});
        }
        if (kind == Kind.SHUT_DOWN) {
            service.shutdown();
        }
    }

    /** Returns what to give the function under test. */
    Executor executor() {
        return kind == Kind.OWN ? Threads.executor() : this;
    }

    @Override
    public void execute(Runnable task) {
        switch (kind) {
            case DIRECT -> task.run();
            case REJECTING -> throw new RejectedExecutionException("full");
            default -> {
                Thread caller = Thread.currentThread();
                unstarted.add(task);
                service.execute(() -> {
                    unstarted.remove(task);
                    task.run();
                    if (!Thread.currentThread().equals(caller) && Thread.interrupted() && !service.isShutdown()) {
                        leakedInterrupt.set(true);
                    }
                });
            }
        }
    }

    boolean hasQueuedWork() {
        return !unstarted.isEmpty();
    }

    void release() {
        if (kind == Kind.SATURATED) {
            released.countDown();
        }
    }

    /** Shuts down as an owner does: interrupts what runs, and cancels the futures that are handed back. */
    void shutDownNow() {
        service.shutdownNow();
        unstarted.forEach(task -> ((Future<?>) task).cancel(false));
    }

    /** Fails unless every thread of the pool comes free. */
    @Override
    public void close() {
        released.countDown();
        service.shutdown();
        Eventually.holds("the executor's threads are free", service::isTerminated);
    }

    private void occupy() {
        try {
            released.await();
        } catch (InterruptedException shutDown) {
            Thread.currentThread().interrupt();
        }
    }
}
