package dev.funjvm.mo.internal.promise;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.job.Crew;
import dev.funjvm.mo.internal.job.Job;
import dev.funjvm.mo.internal.job.Limit;
import dev.funjvm.mo.internal.timer.Timeouts;
import dev.funjvm.mo.internal.timer.Timer;
import dev.funjvm.mo.internal.waiting.Frame.Role;
import java.time.Duration;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One run of a task scope: a crew whose jobs have promises, and may take turns under a limit. */
public final class Forks {
    private final Crew crew;
    private final @Nullable Limit limit;

    public Forks(Executor executor, int limit) {
        this.crew = new Crew(executor, Role.TASK);
        this.limit = limit == Integer.MAX_VALUE ? null : new Limit(limit);
    }

    /** Runs {@code body}, and waits for the forks. */
    public <T extends @Nullable Object> T around(ThrowingSupplier<? extends T> body, Option<Duration> timeout) {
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

    public <T extends @Nullable Object> Cell<T> start(ThrowingSupplier<? extends T> work) {
        Cell<T> cell = new Cell<>();
        Job<T> job = crew.<T>add(() -> Outcome.<T>of(work), (ended, outcome) -> {
            if (limit != null) {
                limit.leave(ended);
            }
            cell.settle(outcome);
        });
        cell.dependOn(job);
        if (limit == null) {
            job.submit();
        } else {
            limit.enter(job);
        }
        return cell;
    }
}
