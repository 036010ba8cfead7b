package dev.funjvm.mo.effect;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one wait from starving itself. A thread may wait for a job that is queued behind the very thread that it
 * occupies. If that job does not start, a spare thread runs it in the waiter's stead, one job at a time.
 */
final class Relief {
    private static final long PATIENCE = Duration.ofMillis(200).toNanos();

    /** While its executor has not come to this job, that executor is still stuck, and patience would be wasted. */
    private static final ThreadLocal<@Nullable WeakReference<Job<?>>> LAST_RELIEVED = new ThreadLocal<>();

    private final Supplier<@Nullable Job<?>> heldUp;
    private final long start = System.nanoTime();
    private volatile boolean spareIsBusy;

    /** {@code heldUp} finds a job that the wait depends on, and that the waiting thread keeps from starting. */
    Relief(Supplier<@Nullable Job<?>> heldUp) {
        this.heldUp = heldUp;
    }

    /** Whether {@code job} waits for a thread of an executor on which the current thread keeps one occupied. */
    static boolean isHeldUp(Job<?> job) {
        return job.isUnstarted() && job.isQueued() && isGiven(job.executor()) && occupies(job.executor());
    }

    /** Relieves a job if it is time, and returns how many nanoseconds may pass until the next call. */
    long attend() {
        if (!occupies(null)) {
            return Long.MAX_VALUE;
        }
        long patienceLeft = start + PATIENCE - System.nanoTime();
        Executor stuck = stuckExecutor();
        // The search takes as long as there are jobs, so a short wait makes none.
        if (patienceLeft > 0 && stuck == null) {
            return patienceLeft;
        }
        Job<?> job = spareIsBusy ? null : heldUp.get();
        if (job == null) {
            return PATIENCE;
        }
        if (patienceLeft > 0 && !job.executor().equals(stuck)) {
            return patienceLeft;
        }
        runOnSpare(job);
        return PATIENCE;
    }

    private void runOnSpare(Job<?> job) {
        Thread waiter = Thread.currentThread();
        LAST_RELIEVED.set(new WeakReference<>(job));
        spareIsBusy = true;
        Threads.executor().execute(() -> {
            try {
                job.run();
            } finally {
                spareIsBusy = false;
                LockSupport.unpark(waiter);
            }
        });
    }

    private static @Nullable Executor stuckExecutor() {
        Job<?> current = Job.current();
        if (current != null && current.executor() instanceof Forks.OwnThreads) {
            return current.executor();
        }
        WeakReference<Job<?>> reference = LAST_RELIEVED.get();
        Job<?> last = reference == null ? null : reference.get();
        return last != null && last.isQueued() ? last.executor() : null;
    }

    /** Whether this thread keeps a thread of {@code executor} occupied, or of any given executor for null. */
    private static boolean occupies(@Nullable Executor executor) {
        Predicate<Job<?>> occupying = job -> runsOn(job, executor);
        for (Job<?> job = Job.current(); job != null; job = job.parent()) {
            if (occupying.test(job) || job.startersProducers().any(occupying)) {
                return true;
            }
        }
        return Producers.ofThisThread().any(occupying);
    }

    /** A job that is merely busy will free its thread, and the executor's other work must not run beside it. */
    private static boolean runsOn(Job<?> job, @Nullable Executor executor) {
        return !job.hasEnded()
                && (executor == null ? isGiven(job.executor()) : executor.equals(job.executor()) && job.isWaiting());
    }

    /** Our own executor has a thread for every job. */
    static boolean isGiven(Executor executor) {
        return !executor.equals(Threads.executor());
    }
}
