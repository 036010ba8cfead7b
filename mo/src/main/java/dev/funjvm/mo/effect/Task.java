package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.internal.Arguments;
import dev.funjvm.mo.internal.Program;
import dev.funjvm.mo.internal.promise.Cell;
import dev.funjvm.mo.internal.promise.Children;
import dev.funjvm.mo.internal.promise.Joins;
import dev.funjvm.mo.internal.timer.Timeouts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A description of work that runs in the background, anew each time {@link #start} is called.
 *
 * <p>The steps run one after another on one thread, under the rules of {@link IO}: they may block, and any number can
 * be chained. A task owns the work that it starts: cancelling its {@link Promise}, a timeout, a lost race and a
 * sibling's failure each interrupt that work, without waiting for it to wind down. If it fails after that, the failure
 * is {@linkplain Failures#report reported}. For a form that waits, see {@link TaskScope}.
 *
 * @param <T> the type of the value, which may be null
 */
public final class Task<T extends @Nullable Object> {
    private final IO<T> io;

    private Task(IO<T> io) {
        this.io = io;
    }

    // region Creating

    /**
     * Describes {@code work}, without running it.
     *
     * <pre>{@code
     * AtomicInteger counter = new AtomicInteger();
     * Task<Integer> next = Task.of(counter::incrementAndGet);
     * counter.get(); // => 0
     * next.start().join(); // => 1
     * next.start().join(); // => 2
     * }</pre>
     */
    public static <T extends @Nullable Object> Task<T> of(ThrowingSupplier<? extends T> work) {
        return from(IO.<T>of(work));
    }

    /**
     * Returns a {@code Task} that succeeds with {@code value}.
     *
     * <pre>{@code
     * Task.ok(42).start().join(); // => 42
     * }</pre>
     */
    public static <T extends @Nullable Object> Task<T> ok(T value) {
        return from(IO.<T>ok(value));
    }

    /**
     * Returns a {@code Task} that fails with {@code exception}.
     *
     * <pre>{@code
     * Task.err(new EOFException()).start().joinCatching(); // => Err(java.io.EOFException)
     * }</pre>
     */
    public static <T extends @Nullable Object> Task<T> err(Exception exception) {
        return from(IO.<T>err(exception));
    }

    /**
     * Puts off building a {@code Task} until it runs, which lets a definition refer to itself.
     *
     * <pre>{@code
     * class Countdown {
     *     Task<String> from(int n) {
     *         return n == 0 ? Task.ok("lift-off") : Task.defer(() -> from(n - 1));
     *     }
     * }
     * new Countdown().from(100_000).start().join(); // => "lift-off"
     * }</pre>
     */
    public static <T extends @Nullable Object> Task<T> defer(ThrowingSupplier<? extends Task<? extends T>> supplier) {
        requireNonNull(supplier, "supplier is null");
        return ok(Unit.INSTANCE).flatMap(start -> requireNonNull(supplier.get(), "supplier returned null"));
    }

    /**
     * Describes running an {@link IO} in the background.
     *
     * <pre>{@code
     * Task.from(IO.of(() -> 42)).start().join(); // => 42
     * }</pre>
     */
    public static <T extends @Nullable Object> Task<T> from(IO<T> io) {
        requireNonNull(io, "io is null");
        return new Task<>(io);
    }

    /**
     * Describes starting a promise and waiting for it. Cancelling the task cancels that promise.
     *
     * <pre>{@code
     * Task.fromPromise(() -> Promise.from(CompletableFuture.supplyAsync(() -> 42))).start().join(); // => 42
     * }</pre>
     */
    public static <T extends @Nullable Object> Task<T> fromPromise(
            ThrowingSupplier<? extends Promise<? extends T>> start) {
        requireNonNull(start, "start is null");
        return of(() -> Children.<T>await(Promise.<T>cellOf(requireNonNull(start.get(), "start returned null"))));
    }

    // region Chaining

    /**
     * Transforms the value.
     *
     * <pre>{@code
     * Task.of(() -> "fun").map(String::length).start().join(); // => 3
     * }</pre>
     */
    public <R extends @Nullable Object> Task<R> map(ThrowingFunction<? super T, ? extends R> mapper) {
        return from(io.<R>map(mapper));
    }

    /**
     * Continues with a {@code Task} that depends on the value.
     *
     * <pre>{@code
     * Task.of(() -> 6).flatMap(n -> Task.of(() -> n * 7)).start().join(); // => 42
     * }</pre>
     */
    public <R extends @Nullable Object> Task<R> flatMap(
            ThrowingFunction<? super T, ? extends Task<? extends R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return from(io.<R>flatMap(value -> Task.<R>ioOf(mapper.apply(value))));
    }

    /**
     * Transforms the exception, typically to add context.
     *
     * <pre>{@code
     * Task.err(new EOFException())
     *         .mapErr(cause -> new IOException("bad header", cause))
     *         .start().joinCatching(); // => Err(java.io.IOException: bad header)
     * }</pre>
     */
    public Task<T> mapErr(Function<? super Exception, ? extends Exception> mapper) {
        return from(io.mapErr(mapper));
    }

    /**
     * Continues a failure with another {@code Task}.
     *
     * <pre>{@code
     * Task.err(new IOException("down")).flatMapErr(exception -> Task.ok("mirror")).start().join(); // => "mirror"
     * }</pre>
     */
    public Task<T> flatMapErr(ThrowingFunction<? super Exception, ? extends Task<? extends T>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return from(io.flatMapErr(exception -> Task.<T>ioOf(mapper.apply(exception))));
    }

    /**
     * Turns a failure into a success.
     *
     * <pre>{@code
     * Task.of(() -> Integer.parseInt("x")).recover(exception -> 0).start().join(); // => 0
     * }</pre>
     */
    public Task<T> recover(ThrowingFunction<? super Exception, ? extends T> recovery) {
        return recover(Exception.class, recovery);
    }

    /**
     * Turns a failure into a success if its exception is a {@code type}, or {@linkplain dev.funjvm.mo.Unchecked#match wraps} one.
     *
     * <pre>{@code
     * Task.err(new EOFException()).recover(IOException.class, exception -> "empty").start().join(); // => "empty"
     * }</pre>
     */
    public <X extends Exception> Task<T> recover(Class<X> type, ThrowingFunction<? super X, ? extends T> recovery) {
        return from(io.recover(type, recovery));
    }

    /**
     * Runs {@code cleanUp} after the steps so far have ended in any way, cancellation included.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Task.err(new EOFException()).andFinally(() -> log.add("done")).start().joinCatching().isErr(); // => true
     * log; // => [done]
     * }</pre>
     *
     * <p>If {@code cleanUp} throws, that fails a success and is added to a failure as suppressed.
     * A task that is cancelled before its thread has begun runs nothing, not even this.
     *
     * <p>After {@link #timeout}, {@link #race} or {@link #all}, the work that those stopped may still be winding down
     * when it runs. Put it before them, or use a {@link TaskScope}, which waits.
     */
    public Task<T> andFinally(ThrowingRunnable cleanUp) {
        return from(io.andFinally(cleanUp));
    }

    // region Running concurrently

    /**
     * Runs this and {@code other} at the same time, and pairs their values. A failure of one stops the other.
     *
     * <pre>{@code
     * Task.of(() -> "a").zip(Task.of(() -> 1)).start().join(); // => (a, 1)
     * }</pre>
     */
    public <U extends @Nullable Object> Task<Tuple2<T, U>> zip(Task<? extends U> other) {
        return zip(other, Tuple2<T, U>::new);
    }

    /**
     * Runs this and {@code other} at the same time, and combines their values. A failure of one stops the other.
     *
     * <pre>{@code
     * Task.of(() -> 2).zip(Task.of(() -> 3), Integer::sum).start().join(); // => 5
     * }</pre>
     */
    @SuppressWarnings("unchecked") // The values are in the order of the tasks.
    public <U extends @Nullable Object, R extends @Nullable Object> Task<R> zip(
            Task<? extends U> other, BiFunction<? super T, ? super U, ? extends R> combiner) {
        requireNonNull(other, "other is null");
        requireNonNull(combiner, "combiner is null");
        return Task.<@Nullable Object>all(List.of(this, other))
                .map(both -> combiner.apply((T) both.get(0), (U) both.get(1)));
    }

    /**
     * Runs each task on a thread of its own, and lists the values in order. The first failure stops the others.
     *
     * <pre>{@code
     * Task.all(List.of(Task.of(() -> 1), Task.of(() -> 2))).start().join(); // => [1, 2]
     * }</pre>
     *
     * <p>Other failures that have happened by then are added to the first as suppressed.
     */
    public static <T extends @Nullable Object> Task<List<T>> all(Iterable<? extends Task<? extends T>> tasks) {
        return all(Threads.executor(), tasks);
    }

    /**
     * Works as {@link #all(Iterable)}, but runs {@code tasks} on {@code executor}, which can limit how many run at once.
     *
     * <pre>{@code
     * Task.all(ForkJoinPool.commonPool(), List.of(Task.ok(1), Task.ok(2))).start().join(); // => [1, 2]
     * }</pre>
     *
     * <p>The combined task blocks its own thread while it waits.
     */
    public static <T extends @Nullable Object> Task<List<T>> all(
            Executor executor, Iterable<? extends Task<? extends T>> tasks) {
        requireNonNull(executor, "executor is null");
        List<Program<T>> children = Task.<T>programsOf(Arguments.listOf(tasks, "tasks"));
        return of(() -> Children.<T, List<T>>run(executor, children, Joins::all));
    }

    /**
     * Runs each task on a thread of its own, ends as the first to end does, and stops the others.
     *
     * <pre>{@code
     * Task<String> silent = Task.of(() -> new SynchronousQueue<String>().take());
     * Task.race(List.of(silent, Task.of(() -> "mirror"))).start().join(); // => "mirror"
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code tasks} is empty
     */
    public static <T extends @Nullable Object> Task<T> race(Iterable<? extends Task<? extends T>> tasks) {
        List<Program<T>> children = Task.<T>programsOf(Arguments.nonEmptyListOf(tasks, "tasks"));
        return of(() -> Children.<T, T>run(Threads.executor(), children, Joins::race));
    }

    /**
     * Runs each task on a thread of its own, gives the value of the first to succeed, and stops the others. If all
     * fail, it fails as the first did, with the other failures suppressed.
     *
     * <pre>{@code
     * Task<String> down = Task.err(new IOException("down"));
     * Task.firstOk(List.of(down, Task.of(() -> "mirror"))).start().join(); // => "mirror"
     * }</pre>
     *
     * <p>The success recovers from the exceptions before it. An {@link Error} ends it at once.
     *
     * @throws IllegalArgumentException if {@code tasks} is empty
     */
    public static <T extends @Nullable Object> Task<T> firstOk(Iterable<? extends Task<? extends T>> tasks) {
        List<Program<T>> children = Task.<T>programsOf(Arguments.nonEmptyListOf(tasks, "tasks"));
        return of(() -> Children.<T, T>run(Threads.executor(), children, Joins::firstOk, fault -> {
            if (fault instanceof Error) {
                Failures.report(fault);
            }
        }));
    }

    /**
     * Stops the steps so far, and fails with a {@link TimeoutException}, if they take longer than {@code timeout}.
     *
     * <pre>{@code
     * Task<String> silent = Task.of(() -> new SynchronousQueue<String>().take());
     * silent.timeout(Duration.ofMillis(1)).recover(exception -> "too slow").start().join(); // => "too slow"
     * }</pre>
     *
     * <p>Those steps run on a thread of their own; {@link #on} chooses another.
     *
     * @throws IllegalArgumentException if {@code timeout} is negative
     */
    public Task<T> timeout(Duration timeout) {
        Timeouts.checked(timeout);
        return of(() -> Children.<T, T>run(
                Threads.executor(), Task.<T>programsOf(List.of(this)), only -> Joins.<T>timeout(only.get(0), timeout)));
    }

    /**
     * Moves the steps so far to {@code executor}, wherever the task is started.
     *
     * <pre>{@code
     * Task.of(() -> Thread.currentThread() instanceof ForkJoinWorkerThread)
     *         .on(ForkJoinPool.commonPool())
     *         .start()
     *         .join(); // => true
     * }</pre>
     *
     * <p>The task blocks its own thread while it waits.
     */
    public Task<T> on(Executor executor) {
        requireNonNull(executor, "executor is null");
        return fromPromise(() -> start(executor));
    }

    // region Starting

    /**
     * Starts the steps on a thread of their own, from {@link Threads#executor}.
     *
     * <pre>{@code
     * Promise<Integer> answer = Task.of(() -> 6 * 7).start();
     * answer.join(); // => 42
     * }</pre>
     */
    @CanIgnoreReturnValue
    public Promise<T> start() {
        return start(Threads.executor());
    }

    /**
     * Starts the steps on {@code executor}. If that refuses them, the promise fails with the refusal.
     *
     * <pre>{@code
     * Task.of(() -> 6 * 7).start(ForkJoinPool.commonPool()).join(); // => 42
     * }</pre>
     */
    @CanIgnoreReturnValue
    public Promise<T> start(Executor executor) {
        Cell<T> cell = new Cell<>();
        cell.start(executor, IO.<T>programOf(io));
        return new Promise<>(cell);
    }

    private static <T extends @Nullable Object> List<Program<T>> programsOf(List<? extends Task<? extends T>> tasks) {
        List<Program<T>> programs = new ArrayList<>(tasks.size());
        for (Task<? extends T> task : tasks) {
            programs.add(IO.<T>programOf(task.io));
        }
        return programs;
    }

    private static <T extends @Nullable Object> IO<? extends T> ioOf(Task<? extends T> task) {
        return requireNonNull(task, "mapper returned null").io;
    }
}
