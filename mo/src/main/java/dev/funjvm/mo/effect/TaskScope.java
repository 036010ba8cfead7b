package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.UncheckedException;
import dev.funjvm.mo.internal.promise.Forks;
import dev.funjvm.mo.internal.timer.Timeouts;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A block whose background work cannot outlive it, like Go's {@code errgroup}.
 *
 * <p>The first failure, of a fork or of the body, interrupts all the others. Once they have ended, clean-up included, it
 * is thrown, {@linkplain Unchecked#wrap wrapped} if it is checked, with later failures suppressed. An interrupt of the
 * caller does the same, and leaves the flag set.
 */
public final class TaskScope {
    private static final Options DEFAULTS = new Options(Integer.MAX_VALUE, Option.none(), Threads.executor());

    private final Forks forks;

    private TaskScope(Forks forks) {
        this.forks = forks;
    }

    /**
     * Runs {@code body} on this thread, waits for every fork, and returns the body's value.
     *
     * <pre>{@code
     * int total = TaskScope.run(scope -> {
     *     Promise<Integer> price = scope.fork(() -> 40);
     *     Promise<Integer> shipping = scope.fork(() -> 2);
     *     return price.join() + shipping.join();
     * });
     * total; // => 42
     * }</pre>
     */
    @CanIgnoreReturnValue
    public static <T extends @Nullable Object> T run(ThrowingFunction<? super TaskScope, ? extends T> body) {
        return DEFAULTS.<T>run(body);
    }

    /**
     * Returns the default options: no limit, no timeout, and a thread for each fork.
     *
     * <pre>{@code
     * TaskScope.options().limit(2).run(scope -> scope.fork(() -> "done")).join(); // => "done"
     * }</pre>
     */
    public static Options options() {
        return DEFAULTS;
    }

    /**
     * Starts {@code work} in this scope. Any thread may call it, a fork included.
     *
     * <pre>{@code
     * TaskScope.run(scope -> {
     *     scope.fork(() -> new SynchronousQueue<String>().take());
     *     return scope.fork(() -> Integer.parseInt("x"));
     * }); // => throws NumberFormatException
     * }</pre>
     *
     * <p>A failure of {@code work} fails the scope even if the promise recovers from it; to tolerate one, fork a
     * {@code Result.of}. Cancelling the promise stops this fork alone, and the scope still waits for it. In a scope that
     * is failing, {@code work} never starts.
     *
     * @throws IllegalStateException if the scope has ended
     */
    @CanIgnoreReturnValue
    public <T extends @Nullable Object> Promise<T> fork(ThrowingSupplier<? extends T> work) {
        return new Promise<>(forks.<T>start(requireNonNull(work, "work is null")));
    }

    /** How a scope runs. It is immutable, so one can be shared and run again. */
    public static final class Options {
        private final int limit;
        private final Option<Duration> timeout;
        private final Executor executor;

        private Options(int limit, Option<Duration> timeout, Executor executor) {
            this.limit = limit;
            this.timeout = timeout;
            this.executor = executor;
        }

        /**
         * Lets at most {@code limit} forks run at once. The others wait their turn in order; {@code fork} never blocks.
         *
         * <pre>{@code
         * List<Integer> order = new ArrayList<>();
         * TaskScope.options().limit(1).run(scope -> List.of(scope.fork(() -> order.add(1)), scope.fork(() -> order.add(2))));
         * order; // => [1, 2]
         * }</pre>
         *
         * <p>A fork that joins one which is still waiting lends it its place, and takes that back before it goes on.
         * So a timed join may return late.
         *
         * @throws IllegalArgumentException if {@code limit} is less than 1
         */
        public Options limit(int limit) {
            if (limit < 1) {
                throw new IllegalArgumentException("limit must be at least 1, but is " + limit);
            }
            return new Options(limit, timeout, executor);
        }

        /**
         * Fails the scope after {@code timeout}, with an {@link UncheckedException} caused by a {@link TimeoutException}.
         *
         * <pre>{@code
         * TaskScope.options()
         *         .timeout(Duration.ofMillis(1))
         *         .run(scope -> scope.fork(() -> new SynchronousQueue<String>().take())); // => throws UncheckedException
         * }</pre>
         *
         * <p>It is thrown once the body and the forks have ended, so a fallback never runs beside them.
         *
         * @throws IllegalArgumentException if {@code timeout} is negative
         */
        public Options timeout(Duration timeout) {
            return new Options(limit, Option.some(Timeouts.checked(timeout)), executor);
        }

        /**
         * Runs the forks on {@code executor}. If it refuses one, the scope fails with the refusal.
         *
         * <pre>{@code
         * TaskScope.options().executor(ForkJoinPool.commonPool()).run(scope -> scope.fork(() -> 42).join()); // => 42
         * }</pre>
         */
        public Options executor(Executor executor) {
            return new Options(limit, timeout, requireNonNull(executor, "executor is null"));
        }

        /**
         * Works as {@link TaskScope#run}, with these options.
         *
         * <pre>{@code
         * TaskScope.options().timeout(Duration.ofMinutes(1)).run(scope -> scope.fork(() -> 42).join()); // => 42
         * }</pre>
         */
        @CanIgnoreReturnValue
        public <T extends @Nullable Object> T run(ThrowingFunction<? super TaskScope, ? extends T> body) {
            requireNonNull(body, "body is null");
            Forks forks = new Forks(executor, limit);
            return forks.<T>around(() -> body.apply(new TaskScope(forks)), timeout);
        }
    }
}
