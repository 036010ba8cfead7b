package dev.funjvm.lo.concurrent;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.pacing.Pace;
import dev.funjvm.lo.internal.pacing.Pacer;
import dev.funjvm.lo.internal.pacing.PacerBuilder;
import dev.funjvm.lo.internal.pacing.ThrottlePace;
import dev.funjvm.lo.internal.time.Durations;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Passes values to an action at a limited rate: the first of each interval at once, and the others not at all or, with
 * {@link Builder#deliverLatest}, the latest when the interval ends.
 *
 * <p>It is safe to use from several threads, and from its own action. Actions never overlap, whatever their keys. One
 * runs on the thread that submitted its value, unless a thread is already running another, and then takes it over.
 * An action that throws is reported, and the next one still runs.
 *
 * <p>The limit is on the actions that start: an interval counts from the start of its first, so a slow action is not
 * followed by a burst.
 *
 * <p>Holds each key until its interval ends, and the values that wait for a slow action. To act only when the input has
 * paused, see {@link Debouncer}; to wait instead of dropping, {@link RateLimiter}.
 */
public final class Throttler<T extends @Nullable Object> implements AutoCloseable {
    private final Pacer<T> pacer;

    private Throttler(Pacer<T> pacer) {
        this.pacer = pacer;
    }

    /**
     * Begins a throttler that lets one value through in each {@code interval}, counted from that value.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * try (Throttler<String> alerts = Throttler.builder(Duration.ofMinutes(1)).build(log::add)) {
     *     List.of("disk 90%", "disk 91%").forEach(alerts::submit);
     * }
     * log; // => [disk 90%]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code interval} is not positive
     */
    public static Builder builder(Duration interval) {
        return new Builder(Durations.positiveNanos(interval, "interval"));
    }

    /**
     * Offers {@code value}, and tells whether it was let through at once.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<Integer> shown = new ArrayList<>();
     * Throttler<Integer> progress =
     *         Throttler.builder(Duration.ofSeconds(1)).deliverLatest().clock(clock).build(shown::add);
     * progress.submit(10); // => true
     * progress.submit(50); // => false
     * }</pre>
     *
     * <p>Blocks only while more than 10,000 values are waiting for a slow action on another thread.
     *
     * @throws IllegalStateException if the throttler is closed
     */
    @CanIgnoreReturnValue
    public boolean submit(T value) {
        return pacer.submit(value);
    }

    /**
     * Drops the values that have not been delivered yet, and tells whether there were any. The intervals go on.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<Integer> shown = new ArrayList<>();
     * Throttler<Integer> progress =
     *         Throttler.builder(Duration.ofSeconds(1)).deliverLatest().clock(clock).build(shown::add);
     * List.of(10, 50).forEach(progress::submit);
     * progress.cancel(); // => true
     * clock.advance(Duration.ofSeconds(1));
     * shown; // => [10]
     * }</pre>
     *
     * <p>It waits for a running action as {@link Debouncer#cancel} does, so hold no lock that the action needs.
     */
    @CanIgnoreReturnValue
    public boolean cancel() {
        return pacer.cancelAll();
    }

    /** Drops the undelivered values that have the same key as {@code value}, and tells whether there were any. */
    @CanIgnoreReturnValue
    public boolean cancel(T value) {
        return pacer.cancel(value);
    }

    /**
     * Ends every interval, so that the next value of any key goes through. Held values are delivered first.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<Integer> shown = new ArrayList<>();
     * Throttler<Integer> progress =
     *         Throttler.builder(Duration.ofSeconds(1)).deliverLatest().clock(clock).build(shown::add);
     * progress.submit(10);
     * progress.reset();
     * progress.submit(50); // => true
     * }</pre>
     */
    public void reset() {
        pacer.reset();
    }

    /**
     * Delivers the held values now, and waits for their actions unless it is called from one. The intervals go on.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<Integer> shown = new ArrayList<>();
     * Throttler<Integer> progress =
     *         Throttler.builder(Duration.ofSeconds(1)).deliverLatest().clock(clock).build(shown::add);
     * List.of(10, 50, 100).forEach(progress::submit);
     * progress.flush();
     * shown; // => [10, 100]
     * }</pre>
     *
     * <p>The wait is that of {@link Debouncer#flush}.
     */
    public void flush() {
        pacer.flush();
    }

    /**
     * {@linkplain #flush Delivers} the held values and refuses further ones. To drop them, {@link #cancel} first.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<Integer> shown = new ArrayList<>();
     * Throttler<Integer> progress =
     *         Throttler.builder(Duration.ofSeconds(1)).deliverLatest().clock(clock).build(shown::add);
     * progress.close();
     * progress.submit(10); // => throws IllegalStateException
     * }</pre>
     */
    @Override
    public void close() {
        pacer.close();
    }

    /** The settings of a {@link Throttler}. */
    public static final class Builder {
        private final long interval;
        private int limit = 1;
        private boolean deliversLatest;
        private final PacerBuilder shared = new PacerBuilder();

        private Builder(long interval) {
            this.interval = interval;
        }

        /**
         * Lets up to {@code limit} values through in each interval.
         *
         * <pre>{@code
         * List<Integer> log = new ArrayList<>();
         * try (Throttler<Integer> requests = Throttler.builder(Duration.ofMinutes(1)).limit(2).build(log::add)) {
         *     List.of(1, 2, 3).forEach(requests::submit);
         * }
         * log; // => [1, 2]
         * }</pre>
         *
         * @throws IllegalArgumentException if {@code limit} is less than 1
         */
        @CanIgnoreReturnValue
        public Builder limit(int limit) {
            Inputs.atLeast(1, limit, "limit");
            this.limit = limit;
            return this;
        }

        /**
         * Holds the latest value that was over the limit, and delivers it as the first of the next interval.
         *
         * <pre>{@code
         * ManualClock clock = new ManualClock();
         * List<Integer> shown = new ArrayList<>();
         * Throttler<Integer> progress =
         *         Throttler.builder(Duration.ofSeconds(1)).deliverLatest().clock(clock).build(shown::add);
         * List.of(10, 50, 100).forEach(progress::submit);
         * clock.advance(Duration.ofSeconds(1));
         * shown; // => [10, 100]
         * }</pre>
         */
        @CanIgnoreReturnValue
        public Builder deliverLatest() {
            this.deliversLatest = true;
            return this;
        }

        /**
         * Times the intervals on {@code clock}, whose threads deliver the held values.
         *
         * <pre>{@code
         * ManualClock clock = new ManualClock();
         * List<Integer> shown = new ArrayList<>();
         * Throttler<Integer> progress =
         *         Throttler.builder(Duration.ofSeconds(1)).deliverLatest().clock(clock).build(shown::add);
         * progress.submit(10);
         * clock.advance(Duration.ofSeconds(1));
         * progress.submit(50); // => true
         * }</pre>
         */
        @CanIgnoreReturnValue
        public Builder clock(AlarmClock clock) {
            shared.clock(clock);
            return this;
        }

        /**
         * Gives the action's exceptions to {@code handler}, instead of the thread's uncaught exception handler.
         *
         * <pre>{@code
         * List<Exception> failures = new ArrayList<>();
         * Throttler.builder(Duration.ofMillis(1)).onFailure(failures::add).<String>build(Long::valueOf).submit("x");
         * failures.size(); // => 1
         * }</pre>
         */
        @CanIgnoreReturnValue
        public Builder onFailure(Consumer<? super Exception> handler) {
            shared.onFailure(handler);
            return this;
        }

        /**
         * Creates a throttler with one limit for all values.
         *
         * <pre>{@code
         * List<String> log = new ArrayList<>();
         * try (Throttler<String> clicks = Throttler.builder(Duration.ofMinutes(1)).build(log::add)) {
         *     List.of("buy", "buy").forEach(clicks::submit);
         * }
         * log; // => [buy]
         * }</pre>
         */
        public <T extends @Nullable Object> Throttler<T> build(Consumer<? super T> action) {
            return this.<T>buildBy(PacerBuilder.ONE_KEY, action);
        }

        /**
         * Creates a throttler in which each key has its own limit and intervals.
         *
         * <pre>{@code
         * List<String> log = new ArrayList<>();
         * try (Throttler<String> alerts = Throttler.builder(Duration.ofMinutes(1)).buildBy(host -> host, log::add)) {
         *     List.of("db", "web", "db").forEach(alerts::submit);
         * }
         * log; // => [db, web]
         * }</pre>
         */
        public <T extends @Nullable Object> Throttler<T> buildBy(
                Function<? super T, ? extends @Nullable Object> keyOf, Consumer<? super T> action) {
            Pace<T> pace = new ThrottlePace<T>(interval, limit, deliversLatest);
            return new Throttler<T>(shared.<T>build(pace, keyOf, action));
        }
    }
}
