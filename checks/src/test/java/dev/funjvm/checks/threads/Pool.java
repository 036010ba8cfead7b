package dev.funjvm.checks.threads;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.function.Supplier;

/** An executor of some kind, behind a wrapper that sets up a thread-local, and notices how the work treats it. */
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

    private static final ThreadLocal<Pool> CONTEXT = new ThreadLocal<>();

    final Kind kind;
    final Gauge gauge = new Gauge();
    final AtomicBoolean lostContext = new AtomicBoolean();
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
                    runInContext(task);
                    if (!Thread.currentThread().equals(caller) && Thread.interrupted() && !service.isShutdown()) {
                        leakedInterrupt.set(true);
                    }
                });
            }
        }
    }

    /** Runs work that was meant for this executor, on whichever thread it has come. */
    <T> T watch(Supplier<T> work) {
        if (kind != Kind.SINGLE_THREADED && kind != Kind.SATURATED) {
            return work.get();
        }
        if (!isInContext()) {
            lostContext.set(true);
        }
        return gauge.during(work);
    }

    boolean isInContext() {
        return equals(CONTEXT.get());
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

    /** Fails unless every thread of the pool comes free, and the bound was kept. */
    @Override
    public void close() {
        released.countDown();
        service.shutdown();
        Eventually.holds("the executor's threads are free", service::isTerminated);
        assertThat(gauge.running()).as("the work that runs after termination").isZero();
        assertThat(gauge.peak()).as("the most work at once on one thread").isLessThanOrEqualTo(1);
    }

    private void runInContext(Runnable task) {
        Pool outer = CONTEXT.get();
        CONTEXT.set(this);
        try {
            task.run();
        } finally {
            CONTEXT.set(outer);
        }
    }

    private void occupy() {
        try {
            released.await();
        } catch (InterruptedException shutDown) {
            Thread.currentThread().interrupt();
        }
    }
}
