package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Executor;

/** Marks work that waits for its caller, and would therefore hang if {@code executor} ran it in place. */
record OtherThread(Executor executor) implements Executor {
    static IllegalStateException refusal() {
        return new IllegalStateException(
                "this work waits for its caller, so it needs an executor that runs it on another thread");
    }

    @Override
    public void execute(Runnable task) {
        requireNonNull(task, "task is null");
        Promise<Boolean> started = Promise.of(this, () -> {
            Outcome.run(task::run).failure().peek(Failures::report);
            return true;
        });
        if (started.isSettled()) {
            started.join();
        }
    }
}
