package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.Dice;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.retry.AsyncRetry;
import dev.funjvm.lo.internal.retry.Attempts;
import dev.funjvm.lo.internal.retry.Backoff;
import dev.funjvm.lo.internal.time.Durations;
import dev.funjvm.lo.internal.time.SystemClock;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Threads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A policy for trying work again: how often, how long apart, and for which failures or values.
 *
 * <p>A policy is immutable, so one can be kept in a constant and used by many threads. An {@link Error}, an interrupt
 * and a {@link java.util.concurrent.CancellationException} are never retried.
 */
public final class Retry {
    final long attempts;
    final Backoff backoff;
    final long deadlineNanos;
    final Predicate<@Nullable Object> isUnwanted;
    final Function<Exception, Option<Duration>> chosenDelay;
    final Option<Duration> attemptTimeout;
    final Consumer<FailedAttempt> listener;
    final AlarmClock clock;
    private final Dice dice;
    private final List<Class<? extends Exception>> retriedTypes;
    private final Predicate<Exception> failureTest;

    /** The settings of a policy that is being derived from another. */
    private static final class Draft {
        long attempts = Long.MAX_VALUE;
        Backoff backoff = Backoff.NONE;
        long deadlineNanos = Long.MAX_VALUE;
        List<Class<? extends Exception>> retriedTypes = List.of();
        Predicate<Exception> failureTest = failure -> true;
        Predicate<@Nullable Object> isUnwanted = value -> false;
        Function<Exception, Option<Duration>> chosenDelay = failure -> Option.none();
        Option<Duration> attemptTimeout = Option.none();
        Consumer<FailedAttempt> listener = attempt -> {};
        AlarmClock clock = AlarmClock.system();
        Dice dice = Dice.ANY_THREAD;
    }

    private Retry(Draft draft) {
        this.attempts = draft.attempts;
        this.backoff = draft.backoff;
        this.deadlineNanos = draft.deadlineNanos;
        this.retriedTypes = draft.retriedTypes;
        this.failureTest = draft.failureTest;
        this.isUnwanted = draft.isUnwanted;
        this.chosenDelay = draft.chosenDelay;
        this.attemptTimeout = draft.attemptTimeout;
        this.listener = draft.listener;
        this.clock = draft.clock;
        this.dice = draft.dice;
    }

    // region Policy

    /**
     * Creates a policy that makes at most {@code attempts} attempts, the first included, with no delay between them.
     *
     * <pre>{@code
     * Iterator<String> replies = List.of("busy", "busy", "42").iterator();
     * Retry.attempts(3).call(() -> Integer.parseInt(replies.next())); // => 42
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code attempts} is less than 1
     */
    public static Retry attempts(int attempts) {
        Inputs.atLeast(1, attempts, "attempts");
        return forever().with(draft -> draft.attempts = attempts);
    }

    /**
     * Creates a policy with no limit on attempts. It usually gets a delay and a {@link #deadline}.
     *
     * <pre>{@code
     * Iterator<String> replies = List.of("busy", "busy", "42").iterator();
     * Retry.forever().call(() -> Integer.parseInt(replies.next())); // => 42
     * }</pre>
     */
    public static Retry forever() {
        return new Retry(new Draft());
    }

    /**
     * Waits the same time after every failure.
     *
     * <pre>{@code
     * Retry.attempts(5).fixedDelay(Duration.ofSeconds(2)).delayAfter(4); // => PT2S
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code delay} is negative
     */
    public Retry fixedDelay(Duration delay) {
        return growing(Durations.nanos(delay, "delay"), 1);
    }

    /**
     * Waits {@code first} after the first failure, and twice as long, or {@code factor} times, after each further one.
     *
     * <pre>{@code
     * Retry.attempts(5).exponentialDelay(Duration.ofSeconds(1)).delayAfter(4); // => PT8S
     * Retry.attempts(5).exponentialDelay(Duration.ofSeconds(1), 3).delayAfter(4); // => PT27S
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code first} is not positive, or {@code factor} is not a finite number of at
     *     least 1
     */
    public Retry exponentialDelay(Duration first) {
        return exponentialDelay(first, 2);
    }

    /** Waits {@code first} after the first failure, and {@code factor} times as long after each further one. */
    public Retry exponentialDelay(Duration first, double factor) {
        if (!Double.isFinite(factor) || factor < 1) {
            throw new IllegalArgumentException("factor must be finite and at least 1, but is " + factor);
        }
        return growing(Durations.positiveNanos(first, "first"), factor);
    }

    /**
     * Lets a failure choose the delay that follows it, as a server does with {@code Retry-After}. Where {@code delayOf}
     * answers {@code None}, as do any given earlier, the policy's own delay applies.
     *
     * <pre>{@code
     * Retry retry = Retry.forever()
     *         .fixedDelay(Duration.ofSeconds(1))
     *         .delayFrom(failure -> failure instanceof EOFException ? Option.some(Duration.ofMinutes(2)) : Option.none());
     * retry.start().nextDelay(new EOFException()); // => Some(PT2M)
     * retry.start().nextDelay(new IOException()); // => Some(PT1S)
     * }</pre>
     *
     * <p>{@link #maxDelay} cuts a chosen delay too, so the next attempt may come sooner than the server asked. To give
     * up instead, set a {@link #deadline} and no cap. A chosen delay gets no jitter, and a negative one counts as zero.
     * A value that is retried comes as an {@link UnwantedValueException}; a wrapped failure is found by
     * {@link Unchecked#match}.
     */
    public Retry delayFrom(Function<? super Exception, Option<Duration>> delayOf) {
        requireNonNull(delayOf, "delayOf is null");
        return with(draft -> draft.chosenDelay = failure -> {
            Option<Duration> earlier = chosenDelay.apply(failure);
            return earlier.isSome() ? earlier : requireNonNull(delayOf.apply(failure), "delayOf returned null");
        });
    }

    /**
     * Caps every delay: jitter included, and also a server's {@code Retry-After} that {@link #delayFrom} read.
     *
     * <pre>{@code
     * Retry.forever().exponentialDelay(Duration.ofSeconds(1)).maxDelay(Duration.ofMinutes(1)).delayAfter(500); // => PT1M
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code maxDelay} is negative
     */
    public Retry maxDelay(Duration maxDelay) {
        long cap = Durations.nanos(maxDelay, "maxDelay");
        return with(draft -> draft.backoff = new Backoff(backoff.first(), backoff.factor(), backoff.jitter(), cap));
    }

    /**
     * Makes each delay shorter or longer by a random time of up to {@code jitter}, so that clients that failed together
     * do not return together. Near zero or the {@linkplain #maxDelay cap}, delays spread evenly over what is allowed.
     *
     * <pre>{@code
     * long millis = Retry.forever().fixedDelay(Duration.ofSeconds(1)).jitter(Duration.ofMillis(100)).delayAfter(1).toMillis();
     * millis >= 900 && millis <= 1100; // => true
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code jitter} is negative
     */
    public Retry jitter(Duration jitter) {
        return jitterBy(jitter, Dice.ANY_THREAD);
    }

    /**
     * Varies each delay by up to {@code jitter}, drawing from {@code random} on whichever thread uses the policy. On
     * Android it needs API 35.
     */
    public Retry jitter(Duration jitter, RandomGenerator random) {
        return jitterBy(jitter, Dice.of(random));
    }

    private Retry jitterBy(Duration jitter, Dice source) {
        long spread = Durations.nanos(jitter, "jitter");
        return with(draft -> {
            draft.backoff = new Backoff(backoff.first(), backoff.factor(), spread, backoff.cap());
            draft.dice = source;
        });
    }

    /**
     * Gives up when the next attempt would begin more than {@code deadline} after the first. An attempt that is running
     * is not interrupted; for that, see {@link #attemptTimeout}.
     *
     * <pre>{@code
     * ManualClock clock = ManualClock.skippingSleep();
     * Retry retry = Retry.forever().fixedDelay(Duration.ofSeconds(4)).deadline(Duration.ofSeconds(10)).clock(clock);
     * retry.call(() -> Integer.parseInt("busy")); // => throws NumberFormatException
     * clock.elapsed(); // => PT8S
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code deadline} is negative
     */
    public Retry deadline(Duration deadline) {
        return with(draft -> draft.deadlineNanos = Durations.nanos(deadline, "deadline"));
    }

    /**
     * Interrupts an attempt that takes longer than {@code timeout}, and counts it as having failed with a
     * {@link java.util.concurrent.TimeoutException}, whatever it then returns. That is a failure like any other, so
     * a policy with {@link #retryOn} retries it only if it names that class.
     *
     * <pre>{@code
     * ManualClock clock = ManualClock.skippingSleep();
     * Iterator<Integer> seconds = List.of(60, 1).iterator();
     * Retry retry = Retry.attempts(2).attemptTimeout(Duration.ofSeconds(5)).clock(clock);
     * retry.call(() -> {
     *     int taken = seconds.next();
     *     clock.sleep(Duration.ofSeconds(taken));
     *     return "answered in " + taken;
     * }); // => "answered in 1"
     * }</pre>
     *
     * <p>The attempt stays on its thread, and the next begins only when it has ended. So work that ignores interrupts,
     * such as a socket read on a platform thread, needs a timeout of its own.
     *
     * @throws IllegalArgumentException if {@code timeout} is not positive
     */
    public Retry attemptTimeout(Duration timeout) {
        Durations.positiveNanos(timeout, "timeout");
        return with(draft -> draft.attemptTimeout = Option.some(timeout));
    }

    /**
     * Retries only a failure that is one of {@code types}, or {@linkplain Unchecked#match wraps} one; another ends the
     * attempts at once.
     *
     * <pre>{@code
     * List<Long> retried = new ArrayList<>();
     * Retry retry = Retry.attempts(3).retryOn(IOException.class).onRetry(failed -> retried.add(failed.number()));
     * retry.call(() -> Integer.parseInt("x")); // => throws NumberFormatException
     * retried; // => []
     * retry.call(() -> Seq.lines(Path.of("missing.txt")).count()); // => throws UncheckedIOException
     * retried; // => [1, 2]
     * }</pre>
     *
     * <p>A second call adds its types. A failure must pass every {@link #retryIf} as well.
     *
     * @throws IllegalArgumentException if there are no {@code types}
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public final Retry retryOn(Class<? extends Exception>... types) {
        List<Class<? extends Exception>> all = new ArrayList<>(Inputs.noNulls(types, "types"));
        Inputs.atLeast(1, all.size(), "the number of types");
        all.addAll(retriedTypes);
        return with(draft -> draft.retriedTypes = all);
    }

    /**
     * Retries only the failures that pass {@code predicate}; another ends the attempts at once. A second call narrows
     * the policy: a failure must pass <em>both</em> tests, unlike with {@link #retryIfValue}.
     *
     * <pre>{@code
     * Retry retry = Retry.forever().retryIf(failure -> "busy".equals(failure.getMessage()));
     * retry.call(() -> Integer.parseInt("x")); // => throws NumberFormatException
     * }</pre>
     *
     * <p>The predicate gets the failure as it was thrown, which for a checked one may be in a wrapper that
     * {@code instanceof} does not see through. To choose by class, use {@link #retryOn}.
     */
    public Retry retryIf(Predicate<? super Exception> predicate) {
        requireNonNull(predicate, "predicate is null");
        return with(draft -> draft.failureTest = failureTest.and(predicate));
    }

    /**
     * Also tries again when the work returns a value that passes {@code predicate}. A second call widens the policy:
     * <em>either</em> test is enough, unlike with {@link #retryIf}. If the policy gives up on such a value, that value is
     * the result.
     *
     * <pre>{@code
     * Iterator<String> states = List.of("queued", "queued", "done").iterator();
     * Retry.attempts(5).retryIfValue("queued"::equals).call(states::next); // => "done"
     * Retry.attempts(5).retryIfValue(Integer.class, status -> status >= 500).call(() -> 503); // => 503
     * }</pre>
     *
     * <p>{@link #retryOn} and {@link #retryIf} do not apply to values. {@link #onRetry}, which can close one, and
     * {@link #delayFrom} get an {@link UnwantedValueException}.
     */
    public Retry retryIfValue(Predicate<@Nullable Object> predicate) {
        requireNonNull(predicate, "predicate is null");
        return with(draft -> draft.isUnwanted = isUnwanted.or(predicate));
    }

    /**
     * Also tries again when the work returns a {@code type} that passes {@code predicate}.
     *
     * @throws IllegalArgumentException if {@code type} is primitive, which no value is
     */
    public <T> Retry retryIfValue(Class<T> type, Predicate<? super T> predicate) {
        if (requireNonNull(type, "type is null").isPrimitive()) {
            throw new IllegalArgumentException("type must be the class of the boxed value, but is " + type);
        }
        requireNonNull(predicate, "predicate is null");
        return retryIfValue(value -> value != null && type.isInstance(value) && predicate.test(type.cast(value)));
    }

    /**
     * Adds a listener that is told of each failure that is going to be retried, before the delay.
     *
     * <pre>{@code
     * List<Long> log = new ArrayList<>();
     * Iterator<String> replies = List.of("busy", "busy", "42").iterator();
     * Retry.attempts(5).onRetry(failed -> log.add(failed.number())).call(() -> Integer.parseInt(replies.next()));
     * log; // => [1, 2]
     * }</pre>
     */
    public Retry onRetry(Consumer<? super FailedAttempt> listener) {
        requireNonNull(listener, "listener is null");
        return with(draft -> draft.listener = this.listener.andThen(listener));
    }

    /**
     * Waits, and measures the deadline and each attempt, on {@code clock}.
     *
     * <pre>{@code
     * ManualClock clock = ManualClock.skippingSleep();
     * Iterator<String> replies = List.of("busy", "42").iterator();
     * Retry.attempts(2).fixedDelay(Duration.ofDays(1)).clock(clock).call(() -> Integer.parseInt(replies.next())); // => 42
     * clock.elapsed(); // => PT24H
     * }</pre>
     */
    public Retry clock(AlarmClock clock) {
        return with(draft -> draft.clock = requireNonNull(clock, "clock is null"));
    }

    // region Running

    /**
     * Calls {@code work} on this thread until it returns or the policy gives up.
     *
     * <pre>{@code
     * Iterator<String> replies = List.of("busy", "42").iterator();
     * Retry.attempts(2).call(() -> Integer.parseInt(replies.next())); // => 42
     * Retry.attempts(2).call(() -> Integer.parseInt("busy")); // => throws NumberFormatException
     * }</pre>
     *
     * <p>On giving up it throws the last failure, {@linkplain Unchecked#wrap wrapped} if it is checked, which carries
     * {@linkplain RetryRun#failure earlier ones} as suppressed. An interrupt ends the attempts with an exception and
     * leaves the flag set.
     */
    @CanIgnoreReturnValue
    public <T extends @Nullable Object> T call(ThrowingSupplier<? extends T> work) {
        return new Attempts<T>(start(), clock, work).call();
    }

    /**
     * Runs {@code work} as {@link #call} does, for work without a result.
     *
     * <pre>{@code
     * Writer log = new StringWriter();
     * Retry.attempts(3).run(() -> log.write("saved"));
     * log.toString(); // => "saved"
     * }</pre>
     */
    public void run(ThrowingRunnable work) {
        requireNonNull(work, "work is null");
        call(() -> {
            work.run();
            return true;
        });
    }

    /**
     * Calls {@code work} in the background until it returns or the policy gives up. No thread is held during a delay.
     *
     * <pre>{@code
     * Iterator<String> replies = List.of("busy", "42").iterator();
     * Retry.attempts(2).callAsync(() -> Integer.parseInt(replies.next())).join(); // => 42
     * }</pre>
     *
     * <p>Cancelling the promise interrupts the attempt that is running, or removes the alarm for the next. If
     * the executor, or the clock's, refuses an attempt, the promise fails with the refusal.
     */
    @CanIgnoreReturnValue
    public <T extends @Nullable Object> Promise<T> callAsync(ThrowingSupplier<? extends T> work) {
        return this.<T>callAsync(Threads.executor(), work);
    }

    /** Calls {@code work} on {@code executor} until it returns or the policy gives up. */
    @CanIgnoreReturnValue
    public <T extends @Nullable Object> Promise<T> callAsync(Executor executor, ThrowingSupplier<? extends T> work) {
        return new AsyncRetry<T>(new Attempts<T>(start(), clock, work), executor).start();
    }

    /**
     * Begins a run whose calling and waiting are up to the caller, as in a coroutine. The deadline counts from now.
     *
     * <pre>{@code
     * RetryRun run = Retry.attempts(3).fixedDelay(Duration.ofSeconds(1)).start();
     * run.nextDelay(new IOException("busy")); // => Some(PT1S)
     * }</pre>
     */
    public RetryRun start() {
        return new RetryRun(this);
    }

    /**
     * Begins a run for a loop that has a time of its own, such as a coroutine. The deadline follows {@code standIn},
     * unless the policy was given a {@link #clock} other than a system clock.
     */
    public RetryRun start(AlarmClock standIn) {
        return clock(SystemClock.replace(clock, standIn)).start();
    }

    /**
     * Returns the delay that follows the failure of attempt number {@code attempt}, from 1, with fresh jitter.
     *
     * <pre>{@code
     * Retry retry = Retry.forever().exponentialDelay(Duration.ofSeconds(1));
     * Seq.of(1, 2, 3).map(retry::delayAfter).toList(); // => [PT1S, PT2S, PT4S]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code attempt} is less than 1
     */
    public Duration delayAfter(long attempt) {
        if (attempt < 1) {
            throw new IllegalArgumentException("attempt must be at least 1, but is " + attempt);
        }
        return backoff.after(attempt, dice);
    }

    boolean isRetryable(Exception failure) {
        boolean isOfRetriedType = retriedTypes.isEmpty()
                || retriedTypes.stream()
                        .anyMatch(type -> Unchecked.match(failure, type).isSome());
        return isOfRetriedType && failureTest.test(failure);
    }

    private Retry growing(long first, double factor) {
        return with(draft -> draft.backoff = new Backoff(first, factor, backoff.jitter(), backoff.cap()));
    }

    private Retry with(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.attempts = attempts;
        draft.backoff = backoff;
        draft.deadlineNanos = deadlineNanos;
        draft.retriedTypes = retriedTypes;
        draft.failureTest = failureTest;
        draft.isUnwanted = isUnwanted;
        draft.chosenDelay = chosenDelay;
        draft.attemptTimeout = attemptTimeout;
        draft.listener = listener;
        draft.clock = clock;
        draft.dice = dice;
        change.accept(draft);
        return new Retry(draft);
    }
}
