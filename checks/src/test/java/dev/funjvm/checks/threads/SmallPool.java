package dev.funjvm.checks.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** A fixed pool, as it is or behind a wrapper, that checks on closing that its bound was kept. */
final class SmallPool implements AutoCloseable {
    final int size;
    final Gauge gauge = new Gauge();
    final ExecutorService service;
    final Executor executor;

    @SuppressWarnings("UnnecessaryMethodReference") // The wrapper hides what kind of executor it is.
    SmallPool(int size, boolean isWrapped) {
        this.size = size;
        this.service = Executors.newFixedThreadPool(size, task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        });
        this.executor = isWrapped ? service::execute : service;
    }

    /** Stays for long enough that work beside it would be counted. */
    static <T> T linger(T value) {
        LockSupport.parkNanos(100_000);
        return value;
    }

    /** Returns {@code value}, after a moment's work that counts against this pool. */
    <T> T work(T value) {
        return gauge.during(() -> linger(value));
    }

    @Override
    public void close() {
        service.shutdown();
        Eventually.holds("the pool's threads are free", service::isTerminated);
        assertThat(gauge.running()).as("the work that runs after termination").isZero();
        assertThat(gauge.peak()).as("the most work at once").isLessThanOrEqualTo(size);
    }
}
