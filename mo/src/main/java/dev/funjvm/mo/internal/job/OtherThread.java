package dev.funjvm.mo.internal.job;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.Outcome;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Marks work that waits for its caller, and would therefore hang if {@code executor} ran it in place. */
public record OtherThread(Executor executor) implements Executor {
    public static IllegalStateException refusal() {
        return new IllegalStateException(
                "this work waits for its caller, so it needs an executor that runs it on another thread");
    }

    @Override
    public void execute(Runnable task) {
        requireNonNull(task, "task is null");
        AtomicReference<@Nullable Throwable> refused = new AtomicReference<>();
        Job.<Boolean>task(this, () -> runReporting(task), end -> end.failure().peek(refused::set))
                .submit();
        Throwable refusal = refused.get();
        if (refusal != null) {
            throw Handover.rethrown(refusal);
        }
    }

    private static Outcome<Boolean> runReporting(Runnable task) {
        Outcome.run(task::run).failure().peek(Faults::report);
        return new Outcome.Success<>(true);
    }
}
