package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.Program;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A description of work that runs on the caller's thread, anew each time {@link #run} is called. For work in the
 * background, see {@link Task}.
 *
 * <p>Any number of steps can be chained, in a loop or by recursion, without overflowing the stack. An exception from a
 * step fails the {@code IO}. An interrupt stops it before the next step; like an {@link Error} and a
 * {@link CancellationException}, it passes by every recovery step.
 *
 * @param <T> the type of the value, which may be null
 */
public final class IO<T extends @Nullable Object> {
    private final Program<T> program;

    private IO(Program<T> program) {
        this.program = program;
    }

    /**
     * Describes {@code work}, without running it.
     *
     * <pre>{@code
     * AtomicInteger counter = new AtomicInteger();
     * IO<Integer> next = IO.of(counter::incrementAndGet);
     * counter.get(); // => 0
     * next.run(); // => 1
     * next.run(); // => 2
     * }</pre>
     */
    public static <T extends @Nullable Object> IO<T> of(ThrowingSupplier<? extends T> work) {
        requireNonNull(work, "work is null");
        return defer(() -> IO.<T>ok(work.get()));
    }

    /**
     * Returns an {@code IO} that succeeds with {@code value}.
     *
     * <pre>{@code
     * IO.ok(42).run(); // => 42
     * }</pre>
     */
    public static <T extends @Nullable Object> IO<T> ok(T value) {
        return done(new Outcome.Success<>(value));
    }

    /**
     * Returns an {@code IO} that fails with {@code exception}.
     *
     * <pre>{@code
     * IO.err(new EOFException()).runCatching(); // => Err(java.io.EOFException)
     * }</pre>
     */
    public static <T extends @Nullable Object> IO<T> err(Exception exception) {
        requireNonNull(exception, "exception is null");
        return done(new Outcome.Failure<>(exception));
    }

    /**
     * Puts off building an {@code IO} until it runs, which lets a definition refer to itself.
     *
     * <pre>{@code
     * class Countdown {
     *     IO<String> from(int n) {
     *         return n == 0 ? IO.ok("lift-off") : IO.defer(() -> from(n - 1));
     *     }
     * }
     * new Countdown().from(100_000).run(); // => "lift-off"
     * }</pre>
     */
    public static <T extends @Nullable Object> IO<T> defer(ThrowingSupplier<? extends IO<? extends T>> supplier) {
        requireNonNull(supplier, "supplier is null");
        return ok(Unit.INSTANCE).flatMap(start -> requireNonNull(supplier.get(), "supplier returned null"));
    }

    /**
     * Transforms the value.
     *
     * <pre>{@code
     * IO.of(() -> "fun").map(String::length).run(); // => 3
     * }</pre>
     */
    public <R extends @Nullable Object> IO<R> map(ThrowingFunction<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return flatMap(value -> IO.<R>ok(mapper.apply(value)));
    }

    /**
     * Continues with an {@code IO} that depends on the value.
     *
     * <pre>{@code
     * IO.of(() -> 6).flatMap(n -> IO.of(() -> n * 7)).run(); // => 42
     * }</pre>
     */
    public <R extends @Nullable Object> IO<R> flatMap(ThrowingFunction<? super T, ? extends IO<? extends R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return then(outcome -> outcome instanceof Outcome.Success<T> success
                ? mapper.apply(success.value())
                : IO.<R>done(outcome.skipping()));
    }

    /**
     * Transforms the exception, typically to add context.
     *
     * <pre>{@code
     * IO.err(new EOFException())
     *         .mapErr(cause -> new IOException("bad header", cause))
     *         .runCatching(); // => Err(java.io.IOException: bad header)
     * }</pre>
     */
    public IO<T> mapErr(Function<? super Exception, ? extends Exception> mapper) {
        requireNonNull(mapper, "mapper is null");
        return flatMapErr(exception -> IO.<T>err(mapper.apply(exception)));
    }

    /**
     * Continues a failure with another {@code IO}.
     *
     * <pre>{@code
     * IO.err(new IOException("down")).flatMapErr(exception -> IO.ok("mirror")).run(); // => "mirror"
     * }</pre>
     */
    public IO<T> flatMapErr(ThrowingFunction<? super Exception, ? extends IO<? extends T>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return handle(Exception.class, mapper);
    }

    /**
     * Turns a failure into a success.
     *
     * <pre>{@code
     * IO.of(() -> Integer.parseInt("x")).recover(exception -> 0).run(); // => 0
     * }</pre>
     */
    public IO<T> recover(ThrowingFunction<? super Exception, ? extends T> recovery) {
        return recover(Exception.class, recovery);
    }

    /**
     * Turns a failure into a success if its exception is a {@code type}, or {@linkplain Unchecked#match wraps} one.
     *
     * <pre>{@code
     * IO.err(new EOFException()).recover(IOException.class, exception -> "empty").run(); // => "empty"
     * }</pre>
     */
    public <X extends Exception> IO<T> recover(Class<X> type, ThrowingFunction<? super X, ? extends T> recovery) {
        requireNonNull(type, "type is null");
        requireNonNull(recovery, "recovery is null");
        return handle(type, exception -> IO.<T>ok(recovery.apply(exception)));
    }

    /**
     * Runs {@code cleanUp} after the steps so far have ended in any way, an interrupt included.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * IO.err(new EOFException()).andFinally(() -> log.add("done")).runCatching().isErr(); // => true
     * log; // => [done]
     * }</pre>
     *
     * <p>If {@code cleanUp} throws, that fails a success and is added to a failure as suppressed.
     */
    public IO<T> andFinally(ThrowingRunnable cleanUp) {
        requireNonNull(cleanUp, "cleanUp is null");
        return then(outcome -> done(outcome.after(Outcome.cleanUp(cleanUp))));
    }

    /**
     * Runs the steps and returns the value, or throws the failure, a checked one wrapped as by {@link Unchecked#wrap}.
     *
     * <pre>{@code
     * IO.of(() -> 6 * 7).run(); // => 42
     * IO.err(new EOFException()).run(); // => throws UncheckedIOException
     * }</pre>
     */
    @CanIgnoreReturnValue
    public T run() {
        return runCatching().orElseThrow();
    }

    /**
     * Runs the steps and captures the value or the exception. An {@link Error} propagates.
     *
     * <pre>{@code
     * IO.of(() -> Integer.parseInt("42")).runCatching(); // => Ok(42)
     * }</pre>
     */
    public Result<T> runCatching() {
        return program.run(() -> false).toResult();
    }

    @SuppressWarnings("unchecked") // A program is only read, so it is covariant.
    static <T extends @Nullable Object> Program<T> programOf(IO<? extends T> io) {
        return (Program<T>) io.program;
    }

    private static <T extends @Nullable Object> IO<T> done(Outcome<T> outcome) {
        return new IO<>(new Program.Done<>(outcome));
    }

    private <X extends Exception> IO<T> handle(
            Class<X> type, ThrowingFunction<? super X, ? extends IO<? extends T>> handler) {
        return then(outcome -> outcome.recoverable(type) instanceof Option.Some<X> exception
                ? handler.apply(exception.value())
                : done(outcome));
    }

    private <R extends @Nullable Object> IO<R> then(ThrowingFunction<Outcome<T>, IO<? extends R>> step) {
        return new IO<>(new Program.Then<T, R>(
                program, outcome -> IO.<R>programOf(requireNonNull(step.apply(outcome), "mapper returned null"))));
    }
}
