package dev.funjvm.lo.concurrent;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.pacing.DebouncePace;
import dev.funjvm.lo.internal.pacing.Pacer;
import dev.funjvm.lo.internal.pacing.PacerBuilder;
import dev.funjvm.lo.internal.time.Durations;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a burst of values to end, and then passes the last one to an action.
 *
 * <p>It is safe to use from several threads, and from its own action. Actions never overlap, whatever their keys. They
 * run on a thread of the clock, or on that of a caller who finds one due. An action that throws is reported, and the
 * next one still runs.
 *
 * <p>Holds one value for each key that is in a burst, and the values that wait for a slow action. Idle keys take no
 * memory. To act at once and then hold back, see {@link Throttler}.
 */
public final class Debouncer<T extends @Nullable Object> implements AutoCloseable {
    private final Pacer<T> pacer;

    private Debouncer(Pacer<T> pacer) {
        this.pacer = pacer;
    }

    /**
     * Begins a debouncer for which a burst ends when nothing has been submitted for {@code delay}.
     *
     * <pre>{@code
     * CompletableFuture<String> searched = new CompletableFuture<>();
     * Debouncer<String> search = Debouncer.builder(Duration.ofMillis(5)).build(searched::complete);
     * search.submit("jvm");
     * searched.get(); // => "jvm"
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code delay} is not positive
     */
    public static Builder builder(Duration delay) {
        return new Builder(Durations.positiveNanos(delay, "delay"));
    }

    /**
     * Replaces the waiting value of its key with {@code value}, and starts the delay again.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<String> log = new ArrayList<>();
     * Debouncer<String> search = Debouncer.builder(Duration.ofSeconds(1)).clock(clock).build(log::add);
     * search.submit("j");
     * search.submit("jvm");
     * clock.advance(Duration.ofSeconds(1));
     * log; // => [jvm]
     * }</pre>
     *
     * <p>Blocks only while more than 10,000 values are waiting for a slow action on another thread.
     *
     * @throws IllegalStateException if the debouncer is closed
     */
    public void submit(T value) {
        pacer.submit(value);
    }

    /**
     * Drops the waiting values, and tells whether there were any. The debouncer can still be used.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<String> log = new ArrayList<>();
     * Debouncer<String> search = Debouncer.builder(Duration.ofSeconds(1)).clock(clock).build(log::add);
     * search.submit("jvm");
     * search.cancel(); // => true
     * clock.advance(Duration.ofSeconds(1));
     * log; // => []
     * }</pre>
     *
     * <p>It waits for an action that another thread is running, so none for an earlier value starts after it returns.
     * Calling it while holding a lock that the action needs is a deadlock. An interrupt ends the wait, and stays set.
     */
    @CanIgnoreReturnValue
    public boolean cancel() {
        return pacer.cancelAll();
    }

    /** Drops the waiting value that has the same key as {@code value}, and tells whether there was one. */
    @CanIgnoreReturnValue
    public boolean cancel(T value) {
        return pacer.cancel(value);
    }

    /**
     * Starts the delay and the longest wait again for every waiting value.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<String> log = new ArrayList<>();
     * Debouncer<String> search = Debouncer.builder(Duration.ofSeconds(1)).clock(clock).build(log::add);
     * search.submit("jvm");
     * clock.advance(Duration.ofMillis(900));
     * search.reset();
     * clock.advance(Duration.ofMillis(900));
     * log; // => []
     * }</pre>
     */
    public void reset() {
        pacer.reset();
    }

    /**
     * Delivers the waiting values now, and waits for their actions unless it is called from one.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<String> log = new ArrayList<>();
     * Debouncer<String> search = Debouncer.builder(Duration.ofSeconds(1)).clock(clock).build(log::add);
     * search.submit("jvm");
     * search.flush();
     * log; // => [jvm]
     * }</pre>
     *
     * <p>As in {@link #cancel}, hold no lock that an action needs. An interrupt ends the wait, and stays set.
     */
    public void flush() {
        pacer.flush();
    }

    /**
     * {@linkplain #flush Delivers} the waiting values and refuses further ones. To drop them, {@link #cancel} first.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<String> log = new ArrayList<>();
     * Debouncer<String> search = Debouncer.builder(Duration.ofSeconds(1)).clock(clock).build(log::add);
     * search.submit("jvm");
     * search.close();
     * log; // => [jvm]
     * }</pre>
     */
    @Override
    public void close() {
        pacer.close();
    }

    /** The settings of a {@link Debouncer}. */
    public static final class Builder {
        private final long delay;
        private long maxWait = Long.MAX_VALUE;
        private final PacerBuilder shared = new PacerBuilder();

        private Builder(long delay) {
            this.delay = delay;
        }

        /**
         * Ends a burst at the latest {@code maxWait} after its first value, so that steady input is not held forever.
         *
         * <pre>{@code
         * ManualClock clock = new ManualClock();
         * List<Integer> saved = new ArrayList<>();
         * Debouncer<Integer> autosave =
         *         Debouncer.builder(Duration.ofSeconds(2)).maxWait(Duration.ofSeconds(3)).clock(clock).build(saved::add);
         * for (int edit = 1; edit <= 6; edit++) {
         *     autosave.submit(edit);
         *     clock.advance(Duration.ofSeconds(1));
         * }
         * saved; // => [3, 6]
         * }</pre>
         *
         * @throws IllegalArgumentException if {@code maxWait} is not positive
         */
        @CanIgnoreReturnValue
        public Builder maxWait(Duration maxWait) {
            this.maxWait = Durations.positiveNanos(maxWait, "maxWait");
            return this;
        }

        /**
         * Waits on {@code clock}. To run the actions on an executor, pass {@link AlarmClock#system(Executor)}. If that
         * refuses, the refusal goes to the uncaught exception handler and the action runs on the default executor.
         *
         * <pre>{@code
         * ManualClock clock = new ManualClock();
         * List<String> log = new ArrayList<>();
         * Debouncer<String> search = Debouncer.builder(Duration.ofSeconds(1)).clock(clock).build(log::add);
         * search.submit("jvm");
         * clock.advance(Duration.ofSeconds(1));
         * log; // => [jvm]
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
         * Debouncer<String> parse = Debouncer.builder(Duration.ofSeconds(1)).onFailure(failures::add).build(Long::valueOf);
         * parse.submit("x");
         * parse.close();
         * failures.size(); // => 1
         * }</pre>
         */
        @CanIgnoreReturnValue
        public Builder onFailure(Consumer<? super Exception> handler) {
            shared.onFailure(handler);
            return this;
        }

        /**
         * Creates a debouncer in which all values belong to one burst.
         *
         * <pre>{@code
         * List<String> log = new ArrayList<>();
         * try (Debouncer<String> search = Debouncer.builder(Duration.ofMinutes(1)).build(log::add)) {
         *     List.of("j", "jv", "jvm").forEach(search::submit);
         * }
         * log; // => [jvm]
         * }</pre>
         */
        public <T extends @Nullable Object> Debouncer<T> build(Consumer<? super T> action) {
            return this.<T>buildBy(PacerBuilder.ONE_KEY, action);
        }

        /**
         * Creates a debouncer in which each key has bursts of its own.
         *
         * <pre>{@code
         * List<String> log = new ArrayList<>();
         * try (Debouncer<String> save = Debouncer.builder(Duration.ofMinutes(1)).buildBy(edit -> edit.charAt(0), log::add)) {
         *     List.of("a1", "a2", "b1").forEach(save::submit);
         * }
         * log; // => [a2, b1]
         * }</pre>
         */
        public <T extends @Nullable Object> Debouncer<T> buildBy(
                Function<? super T, ? extends @Nullable Object> keyOf, Consumer<? super T> action) {
            return new Debouncer<T>(shared.<T>build(new DebouncePace<T>(delay, maxWait), keyOf, action));
        }

        /**
         * Creates a debouncer whose action also gets the number of values in the burst.
         *
         * <pre>{@code
         * Map<String, Long> seen = new TreeMap<>();
         * try (Debouncer<String> search = Debouncer.builder(Duration.ofMinutes(1)).buildCounting(seen::put)) {
         *     List.of("j", "jv", "jvm").forEach(search::submit);
         * }
         * seen; // => {jvm=3}
         * }</pre>
         */
        public <T extends @Nullable Object> Debouncer<T> buildCounting(ObjLongConsumer<? super T> action) {
            return this.<T>buildCountingBy(PacerBuilder.ONE_KEY, action);
        }

        /**
         * Creates a debouncer with bursts for each key, whose action also gets the number of values in the burst.
         *
         * <pre>{@code
         * Map<String, Long> likes = new TreeMap<>();
         * try (Debouncer<String> notify = Debouncer.builder(Duration.ofMinutes(1)).buildCountingBy(post -> post, likes::put)) {
         *     List.of("cat", "dog", "cat").forEach(notify::submit);
         * }
         * likes; // => {cat=2, dog=1}
         * }</pre>
         */
        public <T extends @Nullable Object> Debouncer<T> buildCountingBy(
                Function<? super T, ? extends @Nullable Object> keyOf, ObjLongConsumer<? super T> action) {
            return new Debouncer<T>(shared.<T>buildCounting(new DebouncePace<T>(delay, maxWait), keyOf, action));
        }
    }
}
