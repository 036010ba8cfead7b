package dev.funjvm.lo.internal.retry;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.Locks;
import dev.funjvm.lo.concurrent.RetryRun;
import dev.funjvm.lo.internal.Failures;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.effect.Promise;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Retry} that holds no thread between attempts. */
public final class AsyncRetry<T extends @Nullable Object> {
    private final AlarmClock clock;
    private final RetryRun run;
    private final Executor executor;
    private final ThrowingSupplier<? extends T> work;
    private final CompletableFuture<T> result = new CompletableFuture<>();

    private final Lock lock = new ReentrantLock();
    private boolean hasFailed;
    private Runnable stopCurrentStep = () -> {};

    public AsyncRetry(RetryRun run, AlarmClock clock, Executor executor, ThrowingSupplier<? extends T> work) {
        this.executor = requireNonNull(executor, "executor is null");
        this.work = requireNonNull(work, "work is null");
        this.clock = clock;
        this.run = run;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Stopping has no outcome.
    public Promise<T> start() {
        result.whenComplete((value, failure) -> {
            if (result.isCancelled()) {
                Locks.run(lock, () -> stopCurrentStep.run());
            }
        });
        launch();
        return Promise.<T>from(result);
    }

    private void launch() {
        FutureTask<Boolean> attempts = new FutureTask<>(this::attemptUntilDelay, true);
        beginStep(() -> () -> attempts.cancel(true));
        try {
            executor.execute(attempts);
        } catch (RuntimeException | Error refusal) {
            if (hasFailed) {
                Failures.suppress(refusal, run.failure());
            }
            result.completeExceptionally(refusal);
        }
    }

    private void attemptUntilDelay() {
        try {
            while (!result.isDone()) {
                Option<Duration> delay = attempt();
                if (delay.isSome() && !delay.orElseThrow().isZero()) {
                    beginStep(() -> clock.schedule(delay.orElseThrow(), this::launch)::cancel);
                    return;
                }
            }
        } catch (RuntimeException | Error fatal) {
            fail(fatal);
        }
    }

    /** Settles the result, or returns the delay before the next attempt. */
    private Option<Duration> attempt() {
        try {
            result.complete(work.get());
            return Option.none();
        } catch (Exception failure) {
            hasFailed = true;
            Option<Duration> delay = result.isDone() ? Option.none() : run.nextDelay(failure);
            if (delay.isNone()) {
                fail(result.isDone() ? failure : run.failure());
            }
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            return delay;
        }
    }

    private void fail(Throwable failure) {
        // A CancellationException from the work cancels the result, and must not interrupt this thread.
        beginStep(() -> () -> {});
        if (!result.completeExceptionally(failure) && !Failures.isInterrupt(failure)) {
            Failures.report(failure);
        }
    }

    /** Starts a step, which returns the way to stop it. Under the lock, a cancellation cannot slip in between. */
    private void beginStep(Supplier<Runnable> step) {
        Locks.run(lock, () -> {
            if (!result.isDone()) {
                stopCurrentStep = step.get();
            }
        });
    }
}
