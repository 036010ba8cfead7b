package dev.funjvm.mo.effect;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a {@link TaskScope}: a crew whose jobs have promises, and take turns under a limit. */
final class Forks {
    private final Crew crew = new Crew();
    private final Supplier<@Nullable Job<?>> anyHeldUp = crew::heldUp;
    private final Executor executor;
    private final int limit;

    // All three are guarded by this.
    private final Set<Job<?>> waiting = new LinkedHashSet<>();
    private final Set<Job<?>> admitted = new HashSet<>();
    private final List<Thread> admitting = new ArrayList<>();

    /** Our own executor under a limit. Its places can run out, but a spare thread is as good as any of its own. */
    static final class OwnThreads implements Executor {
        @Override
        public void execute(Runnable task) {
            Threads.executor().execute(task);
        }
    }

    Forks(Executor executor, int limit) {
        this.executor = limit < Integer.MAX_VALUE && executor.equals(Threads.executor()) ? new OwnThreads() : executor;
        this.limit = limit;
    }

    /** Runs {@code body}, and waits for the forks. */
    <T extends @Nullable Object> T around(ThrowingSupplier<? extends T> body, Option<Duration> timeout) {
        if (Thread.currentThread().isInterrupted()) {
            throw crew.interrupted();
        }
        Option<Runnable> withdrawAlarm =
                timeout.map(delay -> Timer.schedule(delay, () -> crew.fail(Timeouts.expired(delay))));
        try {
            T value = crew.<T>attend(Unchecked.<T>supplier(body));
            crew.join();
            return value;
        } finally {
            withdrawAlarm.peek(Runnable::run);
        }
    }

    <T extends @Nullable Object> Promise<T> start(ThrowingSupplier<? extends T> work) {
        Cell<T> cell = new Cell<>();
        Job<T> job = crew.<T>add(executor, () -> Outcome.<T>of(work), outcome -> {
            // An executor that runs a job in place ends it inside submit, whose loop goes on without recursion.
            if (!isAdmitting()) {
                admitWaiting();
            }
            cell.settle(outcome);
        });
        cell.dependOn(job, List.of(() -> mayLendPlaceTo(job) ? job : null, anyHeldUp));
        synchronized (this) {
            waiting.add(job);
        }
        admitWaiting();
        return new Promise<>(cell);
    }

    private synchronized boolean isAdmitting() {
        return admitting.contains(Thread.currentThread());
    }

    private void admitWaiting() {
        Thread thread = Thread.currentThread();
        synchronized (this) {
            admitting.add(thread);
        }
        for (Job<?> job = admitNext(thread); job != null; job = admitNext(thread)) {
            job.submit();
        }
    }

    private synchronized @Nullable Job<?> admitNext(Thread thread) {
        while (!waiting.isEmpty() && hasRoom() && !crew.isCancelled()) {
            Job<?> next = waiting.iterator().next();
            waiting.remove(next);
            if (next.isUnstarted()) {
                if (limit < Integer.MAX_VALUE) {
                    admitted.add(next);
                }
                return next;
            }
        }
        admitting.remove(thread);
        return null;
    }

    private boolean hasRoom() {
        if (admitted.size() == limit) {
            admitted.removeIf(Job::hasEnded);
        }
        return admitted.size() < limit;
    }

    private boolean mayLendPlaceTo(Job<?> job) {
        return job.isUnstarted() && crew.includes(Job.current());
    }
}
