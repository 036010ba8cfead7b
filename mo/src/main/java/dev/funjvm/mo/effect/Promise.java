package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.UncheckedException;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.internal.Arguments;
import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.job.Handover;
import dev.funjvm.mo.internal.job.OtherThread;
import dev.funjvm.mo.internal.promise.Cell;
import dev.funjvm.mo.internal.promise.Joins;
import dev.funjvm.mo.internal.promise.Stages;
import dev.funjvm.mo.internal.timer.Timeouts;
import dev.funjvm.mo.internal.waiting.BlindProducer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of work that has started: it settles once, with a value or a failure. For work that has not, see
 * {@link Task}.
 *
 * <p>A step such as {@link #map} runs on the thread that settles the promise, or on the caller's if it has settled. Give
 * a step that blocks a thread of its own with {@code flatMap(x -> Promise.of(...))}. An exception from a step fails the
 * promise that it returned. An {@link Error}, an interrupt and a cancellation pass by every recovery step.
 *
 * <p>A failure that comes after a cancellation, such as a failed clean-up, is {@linkplain Failures#report reported}.
 *
 * <p>A promise may be shared, so only {@link #cancel} stops its work: a timeout or a lost race does not.
 *
 * @param <T> the type of the value, which may be null
 */
public final class Promise<T extends @Nullable Object> {
    private final Cell<T> cell;

    Promise(Cell<T> cell) {
        this.cell = cell;
    }

    // region Creating

    /**
     * Starts {@code work} on a thread of its own, from {@link Threads#executor}.
     *
     * <pre>{@code
     * Promise.of(() -> 6 * 7).join(); // => 42
     * }</pre>
     */
    @CanIgnoreReturnValue
    public static <T extends @Nullable Object> Promise<T> of(ThrowingSupplier<? extends T> work) {
        return of(Threads.executor(), work);
    }

    /**
     * Starts {@code work} on {@code executor}. If that refuses it, the promise fails with the refusal.
     *
     * <pre>{@code
     * Promise.of(ForkJoinPool.commonPool(), () -> 6 * 7).join(); // => 42
     * }</pre>
     */
    @CanIgnoreReturnValue
    public static <T extends @Nullable Object> Promise<T> of(Executor executor, ThrowingSupplier<? extends T> work) {
        requireNonNull(work, "work is null");
        ThrowingSupplier<? extends T> task = executor instanceof OtherThread ? BlindProducer.assisted(work) : work;
        Cell<T> cell = new Cell<>();
        cell.start(executor, () -> Outcome.<T>of(task));
        return new Promise<>(cell);
    }

    /**
     * Returns a promise that has succeeded.
     *
     * <pre>{@code
     * Promise.ok(42); // => Promise(Ok(42))
     * }</pre>
     */
    public static <T extends @Nullable Object> Promise<T> ok(T value) {
        return create(resolver -> resolver.resolve(value));
    }

    /**
     * Returns a promise that has failed.
     *
     * <pre>{@code
     * Promise.err(new EOFException()); // => Promise(Err(java.io.EOFException))
     * }</pre>
     */
    public static <T extends @Nullable Object> Promise<T> err(Exception exception) {
        requireNonNull(exception, "exception is null");
        return create(resolver -> resolver.reject(exception));
    }

    /**
     * Adapts an API that calls back: {@code register} runs at once, and passes the {@link Resolver} on.
     *
     * <pre>{@code
     * Executor service = Threads.executor();
     * Promise.create(resolver -> service.execute(() -> resolver.resolve("pong"))).join(); // => "pong"
     * }</pre>
     *
     * <p>If {@code register} throws, the promise fails; if it has succeeded by then, this call throws.
     */
    public static <T extends @Nullable Object> Promise<T> create(ThrowingConsumer<? super Resolver<T>> register) {
        requireNonNull(register, "register is null");
        Cell<T> cell = new Cell<>();
        Outcome<Unit> registered = Outcome.run(() -> register.accept(new Resolver<>(cell)));
        if (registered instanceof Outcome.Failure && !cell.settle(registered.skipping())) {
            throw Unchecked.wrap(Faults.exception(registered.failure().orElseThrow()));
        }
        return new Promise<>(cell);
    }

    /**
     * Adapts a {@code CompletableFuture} or another {@link CompletionStage}. Cancelling the promise cancels the stage.
     *
     * <pre>{@code
     * Promise.from(CompletableFuture.supplyAsync(() -> 42)).join(); // => 42
     * }</pre>
     */
    public static <T extends @Nullable Object> Promise<T> from(CompletionStage<? extends T> stage) {
        requireNonNull(stage, "stage is null");
        return create(resolver -> Stages.<T>link(stage, resolver.cell));
    }

    // region Chaining

    /**
     * Transforms the value when it arrives.
     *
     * <pre>{@code
     * Promise.of(() -> "fun").map(String::length).join(); // => 3
     * }</pre>
     */
    public <R extends @Nullable Object> Promise<R> map(ThrowingFunction<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return flatMap(value -> Promise.<R>ok(mapper.apply(value)));
    }

    /**
     * Continues with a step that has a promise of its own.
     *
     * <pre>{@code
     * Promise.of(() -> 6).flatMap(n -> Promise.of(() -> n * 7)).join(); // => 42
     * }</pre>
     */
    public <R extends @Nullable Object> Promise<R> flatMap(
            ThrowingFunction<? super T, ? extends Promise<? extends R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return then(outcome -> outcome instanceof Outcome.Success<T> success
                ? mapper.apply(success.value())
                : Promise.<R>settled(outcome.skipping()));
    }

    /**
     * Transforms the exception, typically to add context.
     *
     * <pre>{@code
     * Promise.err(new EOFException())
     *         .mapErr(cause -> new IOException("bad header", cause))
     *         .joinCatching(); // => Err(java.io.IOException: bad header)
     * }</pre>
     */
    public Promise<T> mapErr(Function<? super Exception, ? extends Exception> mapper) {
        requireNonNull(mapper, "mapper is null");
        return flatMapErr(exception -> Promise.<T>err(mapper.apply(exception)));
    }

    /**
     * Continues a failure with a step that has a promise of its own.
     *
     * <pre>{@code
     * Promise.err(new IOException("down")).flatMapErr(exception -> Promise.of(() -> "mirror")).join(); // => "mirror"
     * }</pre>
     */
    public Promise<T> flatMapErr(ThrowingFunction<? super Exception, ? extends Promise<? extends T>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return handle(Exception.class, mapper);
    }

    /**
     * Turns a failure into a success.
     *
     * <pre>{@code
     * Promise.of(() -> Integer.parseInt("x")).recover(exception -> 0).join(); // => 0
     * }</pre>
     */
    public Promise<T> recover(ThrowingFunction<? super Exception, ? extends T> recovery) {
        return recover(Exception.class, recovery);
    }

    /**
     * Turns a failure into a success if its exception is a {@code type}, or {@linkplain Unchecked#match wraps} one.
     *
     * <pre>{@code
     * Promise.err(new EOFException()).recover(IOException.class, exception -> "empty").join(); // => "empty"
     * }</pre>
     */
    public <X extends Exception> Promise<T> recover(Class<X> type, ThrowingFunction<? super X, ? extends T> recovery) {
        requireNonNull(type, "type is null");
        requireNonNull(recovery, "recovery is null");
        return handle(type, exception -> Promise.<T>ok(recovery.apply(exception)));
    }

    /**
     * Runs {@code cleanUp} when this promise settles in any way, cancellation included.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Promise.of(() -> 42).andFinally(() -> log.add("done")).join(); // => 42
     * log; // => [done]
     * }</pre>
     *
     * <p>If {@code cleanUp} throws, that fails a success and is added to a failure as suppressed. It waits for the
     * promise, not for the work: after a cancellation or a timeout, that may still be going on. To clean up after the
     * work has ended, use a {@link TaskScope}.
     */
    @CanIgnoreReturnValue
    public Promise<T> andFinally(ThrowingRunnable cleanUp) {
        requireNonNull(cleanUp, "cleanUp is null");
        return new Promise<>(cell.andFinally(cleanUp));
    }

    /**
     * Returns a promise that fails with a {@link TimeoutException} unless this one settles in time.
     *
     * <pre>{@code
     * Promise<String> silent = Promise.create(resolver -> {});
     * silent.timeout(Duration.ofMillis(1)).recover(exception -> "too slow").join(); // => "too slow"
     * }</pre>
     *
     * <p>This promise goes on; {@link Task#timeout} also stops the work.
     *
     * @throws IllegalArgumentException if {@code timeout} is negative
     */
    public Promise<T> timeout(Duration timeout) {
        return new Promise<>(Joins.timeout(cell, Timeouts.checked(timeout)));
    }

    // region Combining

    /**
     * Pairs two values, or fails as soon as either promise does.
     *
     * <pre>{@code
     * Promise.of(() -> "a").zip(Promise.of(() -> 1)).join(); // => (a, 1)
     * }</pre>
     */
    public <U extends @Nullable Object> Promise<Tuple2<T, U>> zip(Promise<? extends U> other) {
        return zip(other, Tuple2<T, U>::new);
    }

    /**
     * Combines two values, or fails as soon as either promise does.
     *
     * <pre>{@code
     * Promise.of(() -> 2).zip(Promise.of(() -> 3), Integer::sum).join(); // => 5
     * }</pre>
     */
    public <U extends @Nullable Object, R extends @Nullable Object> Promise<R> zip(
            Promise<? extends U> other, BiFunction<? super T, ? super U, ? extends R> combiner) {
        requireNonNull(other, "other is null");
        requireNonNull(combiner, "combiner is null");
        return Promise.<@Nullable Object>all(List.of(this, other)).map(both -> combiner.apply(join(), other.join()));
    }

    /**
     * Lists the values in the order of {@code promises}, or fails as soon as one does.
     *
     * <pre>{@code
     * Promise.all(List.of(Promise.of(() -> 1), Promise.of(() -> 2))).join(); // => [1, 2]
     * }</pre>
     *
     * <p>After a failure the others go on; {@link Task#all} stops them.
     */
    public static <T extends @Nullable Object> Promise<List<T>> all(Iterable<? extends Promise<? extends T>> promises) {
        return new Promise<>(Joins.<T>all(Promise.<T>cellsOf(Arguments.listOf(promises, "promises"))));
    }

    /**
     * Settles as the first of {@code promises} to settle does, be that a success or a failure.
     *
     * <pre>{@code
     * Promise<String> silent = Promise.create(resolver -> {});
     * Promise.race(List.of(silent, Promise.of(() -> "mirror"))).join(); // => "mirror"
     * }</pre>
     *
     * <p>The losers go on; {@link Task#race} stops them.
     *
     * @throws IllegalArgumentException if {@code promises} is empty
     */
    public static <T extends @Nullable Object> Promise<T> race(Iterable<? extends Promise<? extends T>> promises) {
        return new Promise<>(Joins.<T>race(Promise.<T>cellsOf(Arguments.nonEmptyListOf(promises, "promises"))));
    }

    /**
     * Gives the value of the first of {@code promises} to succeed. If all fail, it fails as the first did, with the
     * other failures suppressed.
     *
     * <pre>{@code
     * Promise<String> down = Promise.err(new IOException("down"));
     * Promise.firstOk(List.of(down, Promise.of(() -> "mirror"))).join(); // => "mirror"
     * }</pre>
     *
     * <p>An {@link Error} ends it at once. The others go on; {@link Task#firstOk} stops them. A failure that an earlier
     * call has thrown, such as a cached one, is suppressed on the next instead, so that it does not grow.
     *
     * @throws IllegalArgumentException if {@code promises} is empty
     */
    public static <T extends @Nullable Object> Promise<T> firstOk(Iterable<? extends Promise<? extends T>> promises) {
        return new Promise<>(Joins.<T>firstOk(Promise.<T>cellsOf(Arguments.nonEmptyListOf(promises, "promises"))));
    }

    // region Waiting and cancelling

    /**
     * Waits for the value, or throws the failure, a checked one wrapped as by {@link Unchecked#wrap}.
     *
     * <pre>{@code
     * Promise.of(() -> 42).join(); // => 42
     * Promise.err(new EOFException()).join(); // => throws UncheckedIOException
     * }</pre>
     *
     * <p>An interrupt ends the wait, with the flag set, but not the work. An interrupt that ended
     * the work arrives in a {@link CompletionException} and leaves the caller's flag alone. The failure's stack trace
     * goes on with that of the thread which last waited for it.
     */
    @CanIgnoreReturnValue
    public T join() {
        return joinCatching().orElseThrow(Handover::unchecked);
    }

    /**
     * Waits as {@link #join()} does, but no longer than {@code timeout}; giving up affects nobody else.
     *
     * <pre>{@code
     * Promise.of(() -> 42).join(Duration.ofMinutes(1)); // => 42
     * }</pre>
     *
     * <p>A task that waits for work which is queued behind it on a full executor lends that work its place, and may then
     * return late.
     *
     * @throws UncheckedException caused by a {@link TimeoutException} if the time runs out
     * @throws IllegalArgumentException if {@code timeout} is negative
     */
    @CanIgnoreReturnValue
    public T join(Duration timeout) {
        return joinCatching(timeout).orElseThrow(Handover::unchecked);
    }

    /**
     * Waits for the outcome. An {@link Error} from the work is thrown.
     *
     * <pre>{@code
     * Promise.of(() -> Integer.parseInt("x")).joinCatching().isErr(); // => true
     * }</pre>
     *
     * <p>An interrupt ends the wait with an {@code Err} and the flag set, but does not end the work.
     */
    @CanIgnoreReturnValue
    public Result<T> joinCatching() {
        return cell.await(Option.none());
    }

    /**
     * Waits for the outcome, or gives an {@code Err} of a {@link TimeoutException} after {@code timeout}.
     *
     * <pre>{@code
     * Promise<String> silent = Promise.create(resolver -> {});
     * silent.joinCatching(Duration.ZERO); // => Err(java.util.concurrent.TimeoutException: no outcome after PT0S)
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code timeout} is negative
     */
    @CanIgnoreReturnValue
    public Result<T> joinCatching(Duration timeout) {
        return cell.await(Option.some(Timeouts.checked(timeout)));
    }

    /**
     * Tells whether there is an outcome, so that {@link #join()} would not wait.
     *
     * <pre>{@code
     * Promise.ok(42).isSettled(); // => true
     * }</pre>
     */
    public boolean isSettled() {
        return cell.isSettled();
    }

    /**
     * Fails this promise with a {@link CancellationException}, and tells whether it was still pending.
     *
     * <pre>{@code
     * Promise<String> reply = Promise.of(() -> new SynchronousQueue<String>().take());
     * reply.cancel(); // => true
     * reply.join(); // => throws CancellationException
     * }</pre>
     *
     * <p>The work is interrupted, and later steps other than {@link #andFinally} never run. The promises that this one
     * was waiting for are cancelled too, unless another promise or thread is also waiting for them. The same holds
     * for a promise that is cancelled because one that it was waiting for is.
     */
    @CanIgnoreReturnValue
    public boolean cancel() {
        return cell.cancel();
    }

    /**
     * Tells whether this promise failed with a {@link CancellationException}.
     *
     * <pre>{@code
     * Promise<String> reply = Promise.create(resolver -> {});
     * reply.cancel();
     * reply.isCancelled(); // => true
     * }</pre>
     */
    public boolean isCancelled() {
        return cell.poll().filter(Outcome::isCancelled).isSome();
    }

    /**
     * Returns a new future that completes as this promise does. Cancelling it works as {@link #cancel} on a later step.
     *
     * <pre>{@code
     * Promise.of(() -> 6).toCompletableFuture().thenApply(n -> n * 7).get(); // => 42
     * }</pre>
     */
    public CompletableFuture<T> toCompletableFuture() {
        return Stages.toFuture(cell);
    }

    @Override
    public String toString() {
        return "Promise(" + cell.poll().fold(() -> "pending", Promise::describe) + ")";
    }

    @SuppressWarnings("unchecked") // Callers only read the cell or cancel it.
    static <T extends @Nullable Object> Cell<T> cellOf(Promise<? extends T> promise) {
        return (Cell<T>) promise.cell;
    }

    static <T extends @Nullable Object> List<Cell<T>> cellsOf(List<? extends Promise<? extends T>> promises) {
        List<Cell<T>> cells = new ArrayList<>(promises.size());
        promises.forEach(promise -> cells.add(Promise.<T>cellOf(promise)));
        return cells;
    }

    private static <T extends @Nullable Object> Promise<T> settled(Outcome<T> outcome) {
        return create(resolver -> resolver.settle(outcome));
    }

    private <X extends Exception> Promise<T> handle(
            Class<X> type, ThrowingFunction<? super X, ? extends Promise<? extends T>> handler) {
        return then(outcome -> outcome.recoverable(type) instanceof Option.Some<X> exception
                ? handler.apply(exception.value())
                : this);
    }

    private <R extends @Nullable Object> Promise<R> then(ThrowingFunction<Outcome<T>, Promise<? extends R>> step) {
        return new Promise<>(cell.<R>then(
                outcome -> Promise.<R>cellOf(requireNonNull(step.apply(outcome), "mapper returned null"))));
    }

    private static String describe(Outcome<?> outcome) {
        return outcome.failure().fold(() -> outcome.toResult().toString(), cause -> "Err(" + cause + ")");
    }
}
