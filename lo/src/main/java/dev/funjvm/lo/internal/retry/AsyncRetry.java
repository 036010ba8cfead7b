package dev.funjvm.lo.internal.retry;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.Locks;
import dev.funjvm.lo.internal.time.RefusableTask;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Threads;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Attempts that hold no thread between them. */
public final class AsyncRetry<T extends @Nullable Object> {
    private final Attempts<T> attempts;
    private final Executor executor;

    /** Keeps a cancellation from slipping in while an alarm is being set. */
    private final Lock lock = new ReentrantLock();

    private Runnable withdrawAlarm = () -> {};
    private volatile boolean isCancelled;

    public AsyncRetry(Attempts<T> attempts, Executor executor) {
        this.attempts = attempts;
        this.executor = requireNonNull(executor, "executor is null");
    }

    public Promise<T> start() {
        Promise<T> cancellation = Promise.<T>create(resolver -> resolver.onCancel(this::cancel));
        Promise<T> answer = roundsFrom(0).mapErr(attempts::carryingFailure).<T>map(done -> attempts.value());
        return Promise.<T>race(List.of(answer, cancellation));
    }

    /**
     * Runs rounds until one gives the answer. Chaining each to the last would keep a promise for every round, without
     * end; runs of doubling length keep only a few for each doubling.
     */
    private Promise<Boolean> roundsFrom(int doublings) {
        return untilDone(rounds(doublings), () -> roundsFrom(doublings + 1));
    }

    private Promise<Boolean> rounds(int doublings) {
        return doublings == 0 ? round() : untilDone(rounds(doublings - 1), () -> rounds(doublings - 1));
    }

    private static Promise<Boolean> untilDone(Promise<Boolean> first, Supplier<Promise<Boolean>> more) {
        return first.flatMap(done -> done ? first : more.get());
    }

    /** Attempts until there is an answer, or a delay that has then passed, and tells whether there is an answer. */
    private Promise<Boolean> round() {
        return Promise.of(executor, this::attemptUntilDelay)
                .flatMap(delay -> delay.fold(() -> Promise.ok(true), this::pause));
    }

    private Option<Duration> attemptUntilDelay() throws Exception {
        while (true) {
            Result<T> outcome = attempts.attempt();
            if (isCancelled) {
                // The promise reports a failure that is more than an answer to its interrupt.
                throw outcome.error().orElseGet(CancellationException::new);
            }
            Option<Duration> delay = attempts.judge(outcome);
            if (delay.filter(Duration::isZero).isNone()) {
                return delay;
            }
        }
    }

    private Promise<Boolean> pause(Duration delay) {
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        Runnable ring = new RefusableTask(() -> over.complete(false), over::completeExceptionally);
        Locks.run(lock, () -> withdrawAlarm = isCancelled ? () -> {} : schedule(delay, ring));
        return Promise.from(over);
    }

    /** The default clock would start a thread only to submit an attempt, and retries come in crowds. */
    private Runnable schedule(Duration delay, Runnable ring) {
        return attempts.clock.equals(AlarmClock.system())
                ? Threads.schedule(delay, ring)
                : attempts.clock.schedule(delay, ring)::cancel;
    }

    private void cancel() {
        isCancelled = true;
        Locks.run(lock, () -> withdrawAlarm.run());
    }
}
