package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Work on an executor that settles a cell, and is interrupted if the cell is cancelled first. */
final class Job<T extends @Nullable Object> extends FutureTask<Outcome<T>> {
    private final Cell<T> cell;

    private Job(Cell<T> cell, Callable<Outcome<T>> work) {
        super(work);
        this.cell = cell;
    }

    static <T extends @Nullable Object> Promise<T> start(Executor executor, Cell<T> cell, Callable<Outcome<T>> work) {
        requireNonNull(executor, "executor is null");
        Job<T> job = new Job<>(cell, work);
        Agenda.run(agenda -> cell.onRelease((outcome, later) -> job.cancel(true), agenda));
        try {
            executor.execute(job);
        } catch (RuntimeException refused) {
            cell.settle(new Outcome.Failure<>(refused));
        }
        return new Promise<>(cell);
    }

    @Override
    protected void set(Outcome<T> outcome) {
        // The job ends first, so that releasing it cannot interrupt the steps that follow on this thread.
        super.set(outcome);
        Agenda.run(agenda -> cell.finish(outcome, agenda));
    }

    @Override
    protected void setException(Throwable failure) {
        set(new Outcome.Failure<>(failure));
    }

    /** Covers a job that its executor's owner cancels, such as one that {@code shutdownNow} handed back. */
    @Override
    protected void done() {
        if (isCancelled() && !cell.isSettled()) {
            cell.settle(Outcome.cancelled());
        }
    }
}
