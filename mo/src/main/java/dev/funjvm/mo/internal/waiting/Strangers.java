package dev.funjvm.mo.internal.waiting;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Other callers' jobs that a wait needs, on a wrapped executor. Only the executor can give them the context that they
 * were submitted with, so they wait their turn, unless that turn seems never to come.
 */
final class Strangers {
    /** A wrapper hides how many threads there are, and what else they run. */
    private static final long PATIENCE = Duration.ofSeconds(2).toNanos();

    private final Pool pool;
    private final Queue<Search.Find> jobs = new ArrayDeque<>();
    private long due;

    Strangers(Pool pool) {
        this.pool = pool;
    }

    void add(Search.Find job) {
        if (jobs.isEmpty()) {
            due = System.nanoTime() + PATIENCE;
        }
        jobs.add(job);
    }

    /** Hands on one job if the pool stands still, and returns for how many nanoseconds there is nothing more to do. */
    long attend(Consumer<Search.Find> starter) {
        jobs.removeIf(job -> !job.claim().isWanting());
        if (jobs.isEmpty()) {
            return Wait.FOREVER;
        }
        long now = System.nanoTime();
        if (due - now > 0) {
            return due - now;
        }
        if (pool.standsStill()) {
            starter.accept(jobs.remove());
        } else {
            due = now + PATIENCE;
        }
        return 0;
    }
}
