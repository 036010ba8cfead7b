package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The decisions of a {@link Retry} for one piece of work, for a loop that does its own calling and waiting.
 *
 * <p>It counts attempts, keeps the deadline, tells the listeners and remembers failures. It is for one thread at a
 * time.
 */
public final class RetryRun {
    private static final int MOST_SUPPRESSED = 8;

    private final Retry policy;
    private final long start;
    private final List<Exception> earlier = new ArrayList<>();
    private @Nullable Exception latest;
    private long attempts;

    RetryRun(Retry policy) {
        this.policy = policy;
        this.start = policy.clock.nanoTime();
    }

    /**
     * Records a failed attempt, and returns the wait before the next, or {@code None} if it is time to give up and
     * throw {@link #failure}.
     *
     * <pre>{@code
     * RetryRun run = Retry.attempts(2).fixedDelay(Duration.ofSeconds(1)).start();
     * run.nextDelay(new IOException("busy")); // => Some(PT1S)
     * run.nextDelay(new IOException("still busy")); // => None
     * }</pre>
     *
     * <p>An exception from the policy's test or listener propagates, carrying the failure as suppressed.
     */
    public Option<Duration> nextDelay(Exception failure) {
        requireNonNull(failure, "failure is null");
        return carryingFailure(() -> decide(failure, () -> !isStopRequest(failure) && policy.isRetryable(failure)));
    }

    /**
     * Records an attempt that returned {@code value}, and returns the wait before the next, or {@code None} if the value
     * is the result.
     *
     * <pre>{@code
     * RetryRun run = Retry.attempts(3).fixedDelay(Duration.ofSeconds(1)).retryIfValue("queued"::equals).start();
     * run.nextDelayAfterValue("queued"); // => Some(PT1S)
     * run.nextDelayAfterValue("done"); // => None
     * }</pre>
     *
     * @throws dev.funjvm.mo.UncheckedException with an {@link InterruptedException}, if the value is unwanted, attempts
     *     are left and this thread is interrupted; the flag stays set
     */
    public Option<Duration> nextDelayAfterValue(@Nullable Object value) {
        return carryingFailure(() -> policy.isUnwanted.test(value)
                ? decide(new UnwantedValueException(value), RetryRun::goOnUnlessInterrupted)
                : Option.none());
    }

    /**
     * Returns how long an attempt may take. The loop should stop one that takes longer, and give {@link #nextDelay} a
     * {@link java.util.concurrent.TimeoutException}.
     *
     * <pre>{@code
     * Retry.attempts(3).attemptTimeout(Duration.ofSeconds(5)).start().attemptTimeout(); // => Some(PT5S)
     * }</pre>
     */
    public Option<Duration> attemptTimeout() {
        return policy.attemptTimeout;
    }

    /**
     * Returns the latest failure, with up to eight earlier ones added as suppressed: the first, and the most recent.
     *
     * <pre>{@code
     * RetryRun run = Retry.attempts(2).start();
     * run.nextDelay(new IOException("first"));
     * run.nextDelay(new IOException("second"));
     * run.failure().getMessage(); // => "second"
     * run.failure().getSuppressed()[0].getMessage(); // => "first"
     * }</pre>
     *
     * @throws IllegalStateException if no attempt has failed
     */
    public Exception failure() {
        Exception last = latest;
        if (last == null) {
            throw new IllegalStateException("no attempt has failed");
        }
        for (Exception failure : earlier) {
            // Counting what it already has also bounds an exception that is thrown again in run after run.
            if (last.getSuppressed().length < MOST_SUPPRESSED) {
                Failures.suppress(last, failure);
            }
        }
        return last;
    }

    /** Adds the failure so far, if any, to an exception from one of the policy's callbacks. */
    private Option<Duration> carryingFailure(Supplier<Option<Duration>> decision) {
        try {
            return decision.get();
        } catch (Exception fromCallback) { // Kotlin throws checked ones undeclared.
            if (latest != null) {
                Failures.suppress(fromCallback, failure());
            }
            throw fromCallback;
        }
    }

    private void remember(Exception failure) {
        if (latest != null) {
            if (earlier.size() == MOST_SUPPRESSED) {
                earlier.remove(1);
            }
            earlier.add(latest);
        }
        latest = failure;
    }

    private Option<Duration> decide(Exception failure, BooleanSupplier isRetryable) {
        remember(failure);
        attempts++;
        if (attempts >= policy.attempts || !isRetryable.getAsBoolean()) {
            return Option.none();
        }
        Duration elapsed = Duration.ofNanos(policy.clock.nanoTime() - start);
        Duration delay =
                policy.chosenDelay.apply(failure).fold(() -> policy.delayAfter(attempts), policy.backoff::bounded);
        if (Deadline.later(elapsed.toNanos(), delay.toNanos()) > policy.deadlineNanos) {
            return Option.none();
        }
        policy.listener.accept(new FailedAttempt(attempts, failure, elapsed, delay));
        return Option.some(delay);
    }

    /** Merely giving up would pass the unwanted value off as the answer. */
    private static boolean goOnUnlessInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw Unchecked.wrap(new InterruptedException());
        }
        return true;
    }

    private static boolean isStopRequest(Exception failure) {
        return failure instanceof CancellationException
                || Failures.isInterrupt(failure)
                || Thread.currentThread().isInterrupted();
    }
}
