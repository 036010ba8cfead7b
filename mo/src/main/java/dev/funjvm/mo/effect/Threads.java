package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.internal.DefaultThreads;
import dev.funjvm.mo.internal.Spinner;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** The one place that decides what funjvm's background work runs on. */
public final class Threads {
    private static final Executor THREAD_PER_TASK = task -> {
        Thread thread = DefaultThreads.FACTORY.newThread(requireNonNull(task, "task is null"));
        thread.setName("funjvm");
        thread.start();
    };

    private Threads() {}

    /**
     * Returns the executor used where none is given. It starts a thread named {@code funjvm} for each task: a virtual
     * one where the JVM has them, a daemon otherwise. No thread outlives its task or keeps the JVM alive.
     *
     * <pre>{@code
     * CompletableFuture.supplyAsync(() -> Thread.currentThread().isDaemon(), Threads.executor()).get(); // => true
     * }</pre>
     */
    public static Executor executor() {
        return THREAD_PER_TASK;
    }

    /**
     * Returns {@code executor} for work that waits for its caller, such as a producer. If {@code executor} runs that work
     * in place, where it would hang, the work fails with an {@link IllegalStateException} instead.
     *
     * <pre>{@code
     * Promise.of(Threads.apart(Runnable::run), () -> 42).join(); // => throws IllegalStateException
     * }</pre>
     */
    public static Executor apart(Executor executor) {
        requireNonNull(executor, "executor is null");
        return executor instanceof OtherThread ? executor : new OtherThread(executor);
    }

    /**
     * Runs {@code task} after {@code delay}, and returns an action that withdraws it unless it has begun.
     *
     * <pre>{@code
     * Promise.create(resolver -> Threads.schedule(Duration.ofMillis(1), () -> resolver.resolve("rang"))).join(); // => "rang"
     * }</pre>
     *
     * <p>The task gets a platform thread of its own, so it starts on time while other tasks are slow or every
     * virtual-thread carrier is busy. That thread has no caller's thread-locals or class loader.
     *
     * @throws IllegalArgumentException if {@code delay} is negative
     */
    @CanIgnoreReturnValue
    public static Runnable schedule(Duration delay, Runnable task) {
        return Timer.schedule(Timeouts.checked(delay, "delay"), requireNonNull(task, "task is null"));
    }

    /**
     * Returns a brief busy wait, for an operator to try before it parks. It takes a condition, and tells whether that came
     * to hold.
     *
     * <pre>{@code
     * Predicate<BooleanSupplier> spinner = Threads.spinner();
     * spinner.test(() -> true); // => true
     * spinner.test(() -> false); // => false
     * }</pre>
     *
     * <p>Keep one for each place where threads wait: it learns whether spinning pays there, and returns at once where it
     * does not. Threads may share it. The condition must be cheap, and read volatile state; once it has held,
     * it is not asked again.
     */
    public static Predicate<BooleanSupplier> spinner() {
        return new Spinner()::spinUntil;
    }
}
