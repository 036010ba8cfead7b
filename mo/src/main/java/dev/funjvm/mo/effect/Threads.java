package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.internal.Arguments;
import dev.funjvm.mo.internal.DefaultThreads;
import dev.funjvm.mo.internal.Spinner;
import dev.funjvm.mo.internal.job.OtherThread;
import dev.funjvm.mo.internal.timer.Timeouts;
import dev.funjvm.mo.internal.timer.Timer;
import dev.funjvm.mo.internal.waiting.Waiting;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The one place that decides what funjvm's background work runs on. */
public final class Threads {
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
        return DefaultThreads.EXECUTOR;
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
     * <p>Tasks run on a few platform threads, which inherit no caller's thread-locals or class loader, and keep time while
     * every virtual-thread carrier is busy. Where slow tasks tie those up, more are started within milliseconds.
     *
     * @throws IllegalArgumentException if {@code delay} is negative
     */
    @CanIgnoreReturnValue
    public static Runnable schedule(Duration delay, Runnable task) {
        return Timer.schedule(Timeouts.checked(delay, "delay"), requireNonNull(task, "task is null"));
    }

    /**
     * Parks until {@code condition} holds, {@code timeout} has passed or this thread is interrupted, and tells whether it
     * holds. It is for a wait of your own making, which then lends its place in an executor as funjvm's waits do.
     *
     * <pre>{@code
     * Thread waiter = Thread.currentThread();
     * AtomicBoolean ready = new AtomicBoolean();
     * Promise<Boolean> task = Promise.of(() -> {
     *     ready.set(true);
     *     java.util.concurrent.locks.LockSupport.unpark(waiter);
     *     return true;
     * });
     * Threads.park(Duration.ofMinutes(1), ready::get, List.of(task)); // => true
     * }</pre>
     *
     * <p>The place goes only to the work behind {@code needed}. Whoever makes the condition hold unparks this thread; any
     * thread may read the condition. An interrupt stays set.
     *
     * @throws java.util.concurrent.CancellationException if this thread draws for {@link Workers} that have failed
     * @throws IllegalArgumentException if {@code timeout} is negative
     */
    @CanIgnoreReturnValue
    public static boolean park(Duration timeout, BooleanSupplier condition, List<? extends Promise<?>> needed) {
        return Waiting.until(
                requireNonNull(condition, "condition is null"),
                Timeouts.nanos(Timeouts.checked(timeout)),
                Promise.<@Nullable Object>cellsOf(Arguments.listOf(needed, "needed")));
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
