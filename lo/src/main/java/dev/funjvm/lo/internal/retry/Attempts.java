package dev.funjvm.lo.internal.retry;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.RetryRun;
import dev.funjvm.lo.internal.time.Interruption;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The attempts at one piece of work, made one at a time and judged by a {@link RetryRun}. */
public final class Attempts<T extends @Nullable Object> {
    final AlarmClock clock;

    private final RetryRun run;
    private final ThrowingSupplier<? extends T> work;
    private @Nullable Result<T> latest;
    private boolean hasFailed;

    public Attempts(RetryRun run, AlarmClock clock, ThrowingSupplier<? extends T> work) {
        this.run = run;
        this.clock = clock;
        this.work = requireNonNull(work, "work is null");
    }

    /** Makes them all on this thread. */
    public T call() {
        try {
            Interruption.check();
            for (Option<Duration> delay = judge(attempt()); delay.isSome(); delay = judge(attempt())) {
                clock.sleep(delay.orElseThrow());
                Interruption.check();
            }
            return value();
        } catch (Exception failure) {
            throw Unchecked.wrap(carryingFailure(failure));
        }
    }

    Result<T> attempt() {
        Option<Duration> limit = run.attemptTimeout();
        return limit.isNone() ? Result.<T>of(work) : new TimedAttempt<T>(limit.orElseThrow(), clock, work).run();
    }

    /** Returns the delay before the next attempt, or {@code None} if {@link #value} is the answer; throws to give up. */
    Option<Duration> judge(Result<T> outcome) throws Exception {
        latest = outcome;
        Option<Duration> delay = outcome.isOk()
                ? run.nextDelayAfterValue(value())
                : run.nextDelay(outcome.error().orElseThrow());
        if (delay.isNone() && !outcome.isOk()) {
            throw run.failure();
        }
        hasFailed |= delay.isSome();
        return delay;
    }

    T value() {
        return requireNonNull(latest).orElseThrow();
    }

    /** Adds the failures so far, if any, to the reason for which the attempts end. */
    <X extends Throwable> X carryingFailure(X reason) {
        if (hasFailed) {
            Failures.suppress(reason, run.failure());
        }
        return reason;
    }
}
