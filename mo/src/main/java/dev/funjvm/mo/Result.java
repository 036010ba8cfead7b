package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.internal.Interrupts;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of work that may fail: {@link Ok} with a value, which may be null, or {@link Err} with an exception.
 *
 * <p>Only {@link #of}, {@link #run}, {@link #using}, {@link #block} and {@link #mapCatching} capture exceptions. One
 * thrown by any other callback is taken for a bug, and propagates.
 *
 * @param <T> the type of the value
 */
public sealed interface Result<T extends @Nullable Object> extends Serializable {
    /** A success. */
    record Ok<T extends @Nullable Object>(T value) implements Result<T> {
        private static final long serialVersionUID = 0;

        @Override
        public String toString() {
            return "Ok(" + value + ")";
        }
    }

    /** A failure. */
    record Err<T extends @Nullable Object>(Exception exception) implements Result<T> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public Err {
            requireNonNull(exception, "exception is null");
        }

        @Override
        public String toString() {
            return "Err(" + exception + ")";
        }

        @SuppressWarnings("unchecked") // An Err holds no T.
        <R extends @Nullable Object> Result<R> retyped() {
            return (Result<R>) this;
        }
    }

    // region Creating

    /**
     * Wraps a value as a success.
     *
     * <pre>{@code
     * Result.ok(42); // => Ok(42)
     * }</pre>
     */
    static <T extends @Nullable Object> Result<T> ok(T value) {
        return new Ok<>(value);
    }

    /**
     * Wraps an exception as a failure.
     *
     * <pre>{@code
     * Result.err(new IOException("disk full")); // => Err(java.io.IOException: disk full)
     * }</pre>
     */
    static <T extends @Nullable Object> Result<T> err(Exception exception) {
        return new Err<>(exception);
    }

    /**
     * Runs {@code work} and captures its value or its exception.
     *
     * <pre>{@code
     * Result.of(() -> Integer.parseInt("42")); // => Ok(42)
     * }</pre>
     *
     * <p>An {@link Error} propagates. An interrupt, even a wrapped one, is captured and sets the interrupt flag again.
     */
    static <T extends @Nullable Object> Result<T> of(ThrowingSupplier<? extends T> work) {
        requireNonNull(work, "work is null");
        try {
            return ok(work.get());
        } catch (Exception e) {
            Interrupts.keep(e);
            return err(e);
        }
    }

    /**
     * Runs {@code work} that has no value, and captures its exception as {@link #of} does.
     *
     * <pre>{@code
     * Result.run(() -> new StringWriter().close()); // => Ok(Unit)
     * }</pre>
     */
    static Result<Unit> run(ThrowingRunnable work) {
        requireNonNull(work, "work is null");
        return of(() -> {
            work.run();
            return Unit.INSTANCE;
        });
    }

    /**
     * Opens a resource, uses it and closes it, capturing an exception from any of the three as {@link #of} does.
     *
     * <pre>{@code
     * Result.using(() -> new BufferedReader(new StringReader("a\nb")), BufferedReader::readLine); // => Ok(a)
     * }</pre>
     *
     * <p>If both using and closing fail, the second exception is added to the first as suppressed.
     */
    static <C extends AutoCloseable, T extends @Nullable Object> Result<T> using(
            ThrowingSupplier<? extends C> open, ThrowingFunction<? super C, ? extends T> use) {
        return Resources.using(open, use);
    }

    // region Reading

    /**
     * Tells whether this is a success.
     *
     * <pre>{@code
     * Result.ok(1).isOk(); // => true
     * }</pre>
     */
    default boolean isOk() {
        return this instanceof Ok;
    }

    /**
     * Tells whether this is a failure.
     *
     * <pre>{@code
     * Result.ok(1).isErr(); // => false
     * }</pre>
     */
    default boolean isErr() {
        return this instanceof Err;
    }

    /**
     * Returns the exception, if this is a failure.
     *
     * <pre>{@code
     * Result.err(new IOException("disk full")).error(); // => Some(java.io.IOException: disk full)
     * }</pre>
     */
    default Option<Exception> error() {
        return this instanceof Err<T> err ? Option.some(err.exception()) : Option.none();
    }

    /**
     * Reduces both cases to one value.
     *
     * <pre>{@code
     * Result.of(() -> Integer.parseInt("x")).fold(exception -> 400, number -> 200); // => 400
     * }</pre>
     */
    default <R extends @Nullable Object> R fold(
            Function<? super Exception, ? extends R> ifErr, Function<? super T, ? extends R> ifOk) {
        requireNonNull(ifErr, "ifErr is null");
        requireNonNull(ifOk, "ifOk is null");
        return this instanceof Ok<T> ok ? ifOk.apply(ok.value()) : ifErr.apply(exception());
    }

    /**
     * Returns the value, or {@code fallback} if this is a failure.
     *
     * <pre>{@code
     * Result.of(() -> Integer.parseInt("x")).orElse(8080); // => 8080
     * }</pre>
     */
    default T orElse(T fallback) {
        return this instanceof Ok<T> ok ? ok.value() : fallback;
    }

    /**
     * Returns the value, or computes a fallback from the exception.
     *
     * <pre>{@code
     * Result.err(new IOException("disk full")).orElseGet(Exception::getMessage); // => "disk full"
     * }</pre>
     */
    default T orElseGet(Function<? super Exception, ? extends T> fallback) {
        requireNonNull(fallback, "fallback is null");
        return this instanceof Ok<T> ok ? ok.value() : fallback.apply(exception());
    }

    /**
     * Returns the value, or null if this is a failure.
     *
     * <pre>{@code
     * Result.of(() -> Integer.parseInt("x")).orNull(); // => null
     * }</pre>
     */
    default @Nullable T orNull() {
        return this instanceof Ok<T> ok ? ok.value() : null;
    }

    /**
     * Returns the value or throws the exception, a checked one wrapped as by {@link Unchecked#wrap}.
     *
     * <pre>{@code
     * Result.ok(1).orElseThrow(); // => 1
     * Result.err(new IOException("disk full")).orElseThrow(); // => throws UncheckedIOException
     * }</pre>
     */
    @CanIgnoreReturnValue
    default T orElseThrow() {
        return orElseThrow(Unchecked::wrap);
    }

    /**
     * Returns the value, or throws what {@code mapper} makes of the exception.
     *
     * <pre>{@code
     * Result.err(new IOException("disk full")).orElseThrow(exception -> exception); // => throws IOException
     * }</pre>
     */
    @CanIgnoreReturnValue
    default <X extends Throwable> T orElseThrow(Function<? super Exception, ? extends X> mapper) throws X {
        requireNonNull(mapper, "mapper is null");
        if (this instanceof Ok<T> ok) {
            return ok.value();
        }
        throw mapper.apply(exception());
    }

    // region Transforming

    /**
     * Transforms the value. For a {@code mapper} that may fail, see {@link #mapCatching}.
     *
     * <pre>{@code
     * Result.ok("fun").map(String::length); // => Ok(3)
     * }</pre>
     */
    default <R extends @Nullable Object> Result<R> map(Function<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return this instanceof Ok<T> ok ? new Ok<R>(mapper.apply(ok.value())) : ((Err<T>) this).retyped();
    }

    /**
     * Transforms the value, and captures an exception from {@code mapper} as {@link #of} does.
     *
     * <pre>{@code
     * Result.ok("not a uri").mapCatching(URI::new).isErr(); // => true
     * }</pre>
     */
    default <R extends @Nullable Object> Result<R> mapCatching(ThrowingFunction<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return flatMap(value -> of(() -> mapper.apply(value)));
    }

    /**
     * Continues with a step that has a result of its own. For several dependent steps, see {@link #block}.
     *
     * <pre>{@code
     * Result.ok("42").flatMap(text -> Result.of(() -> Integer.parseInt(text))); // => Ok(42)
     * }</pre>
     */
    default <R extends @Nullable Object> Result<R> flatMap(Function<? super T, ? extends Result<? extends R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return this instanceof Ok<T> ok ? returned(mapper.apply(ok.value())) : ((Err<T>) this).retyped();
    }

    /**
     * Turns a value that fails a test into a failure.
     *
     * <pre>{@code
     * Result.ok(-1).filter(age -> age >= 0, age -> new Exception("age " + age)); // => Err(java.lang.Exception: age -1)
     * }</pre>
     */
    default Result<T> filter(Predicate<? super T> predicate, Function<? super T, ? extends Exception> ifRejected) {
        requireNonNull(predicate, "predicate is null");
        requireNonNull(ifRejected, "ifRejected is null");
        return this instanceof Ok<T> ok && !predicate.test(ok.value()) ? err(ifRejected.apply(ok.value())) : this;
    }

    /**
     * Removes one level of nesting.
     *
     * <pre>{@code
     * Result.flatten(Result.ok(Result.ok(1))); // => Ok(1)
     * }</pre>
     */
    static <T extends @Nullable Object> Result<T> flatten(Result<? extends Result<? extends T>> nested) {
        requireNonNull(nested, "nested is null");
        return nested.flatMap(inner -> inner);
    }

    /**
     * Runs {@code action} on the value, if this is a success, and returns this.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Result.ok("saved").peek(log::add);
     * log; // => [saved]
     * }</pre>
     */
    @CanIgnoreReturnValue
    default Result<T> peek(Consumer<? super T> action) {
        requireNonNull(action, "action is null");
        if (this instanceof Ok<T> ok) {
            action.accept(ok.value());
        }
        return this;
    }

    // region Handling failure

    /**
     * Transforms the exception, typically to add context.
     *
     * <pre>{@code
     * Result.err(new EOFException())
     *         .mapErr(cause -> new IOException("bad header", cause)); // => Err(java.io.IOException: bad header)
     * }</pre>
     */
    default Result<T> mapErr(Function<? super Exception, ? extends Exception> mapper) {
        requireNonNull(mapper, "mapper is null");
        return isOk() ? this : err(mapper.apply(exception()));
    }

    /**
     * Continues a failure with a step that has a result of its own.
     *
     * <pre>{@code
     * Result.of(() -> Integer.parseInt("ff"))
     *         .flatMapErr(exception -> Result.of(() -> Integer.parseInt("ff", 16))); // => Ok(255)
     * }</pre>
     */
    default Result<T> flatMapErr(Function<? super Exception, ? extends Result<? extends T>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return isOk() ? this : returned(mapper.apply(exception()));
    }

    /**
     * Turns any failure into a success.
     *
     * <pre>{@code
     * Result.of(() -> Integer.parseInt("x")).recover(exception -> 0); // => Ok(0)
     * }</pre>
     *
     * <p>That includes an interrupt: a {@code Result} is only a value, with no work left to stop. The flag that
     * {@link #of} set on capturing it stays set, so the thread's next wait still ends.
     */
    default Result<T> recover(Function<? super Exception, ? extends T> recovery) {
        return recover(Exception.class, recovery);
    }

    /**
     * Turns a failure into a success if its exception is a {@code type}, or {@linkplain Unchecked#match wraps} one.
     *
     * <pre>{@code
     * Result<String> missing = Result.err(new NoSuchFileException("notes.txt"));
     * missing.recover(NoSuchFileException.class, exception -> "empty"); // => Ok(empty)
     * missing.recover(EOFException.class, exception -> "empty").isErr(); // => true
     * }</pre>
     */
    default <X extends Exception> Result<T> recover(Class<X> type, Function<? super X, ? extends T> recovery) {
        requireNonNull(type, "type is null");
        requireNonNull(recovery, "recovery is null");
        return isErr() && Unchecked.match(exception(), type) instanceof Option.Some<X> match
                ? new Ok<T>(recovery.apply(match.value()))
                : this;
    }

    /**
     * Runs {@code action} on the exception, if this is a failure, and returns this.
     *
     * <pre>{@code
     * List<Exception> log = new ArrayList<>();
     * Result.err(new IOException("disk full")).peekErr(log::add);
     * log; // => [java.io.IOException: disk full]
     * }</pre>
     */
    @CanIgnoreReturnValue
    default Result<T> peekErr(Consumer<? super Exception> action) {
        error().peek(action);
        return this;
    }

    // region Combining

    /**
     * Pairs two values, or gives the first failure.
     *
     * <pre>{@code
     * Result.ok("a").zip(Result.ok(1)); // => Ok((a, 1))
     * }</pre>
     */
    default <U extends @Nullable Object> Result<Tuple2<T, U>> zip(Result<? extends U> other) {
        return zip(other, Tuple2<T, U>::new);
    }

    /**
     * Combines two values, or gives the first failure. To keep every failure, see {@link Validation}.
     *
     * <pre>{@code
     * Result.ok(2).zip(Result.ok(3), Integer::sum); // => Ok(5)
     * }</pre>
     */
    default <U extends @Nullable Object, R extends @Nullable Object> Result<R> zip(
            Result<? extends U> other, BiFunction<? super T, ? super U, ? extends R> combiner) {
        requireNonNull(other, "other is null");
        requireNonNull(combiner, "combiner is null");
        return flatMap(first -> other.map(second -> combiner.apply(first, second)));
    }

    /**
     * Maps each element to a {@code Result} and lists the values, stopping at the first failure.
     *
     * <pre>{@code
     * Result.traverse(List.of("1", "2"), text -> Result.of(() -> Integer.parseInt(text))); // => Ok([1, 2])
     * }</pre>
     *
     * <p>To keep every failure, see {@link Validation#traverse}.
     */
    static <T extends @Nullable Object, R extends @Nullable Object> Result<List<R>> traverse(
            Iterable<? extends T> elements, Function<? super T, ? extends Result<? extends R>> mapper) {
        return Traversals.results(elements, mapper);
    }

    /**
     * Lists the values of many results, stopping at the first failure. See also {@link #traverse}.
     *
     * <pre>{@code
     * Result.sequence(List.of(Result.ok(1), Result.ok(2))); // => Ok([1, 2])
     * }</pre>
     */
    static <T extends @Nullable Object> Result<List<T>> sequence(Iterable<? extends Result<? extends T>> results) {
        return traverse(requireNonNull(results, "results is null"), Traversals::present);
    }

    /**
     * Runs dependent steps as flat code that ends at the first failure.
     *
     * <pre>{@code
     * Result.block(scope -> {
     *     int width = scope.bind(Result.of(() -> Integer.parseInt("4")));
     *     int height = scope.bind(Result.of(() -> Integer.parseInt("3")));
     *     return width * height;
     * }); // => Ok(12)
     * }</pre>
     *
     * <p>The early exit passes by {@link #of} and every {@code catch} of an {@link Exception}, even one that would roll
     * back, so undo work in a {@code finally}. An exception that {@code body} throws is captured as by {@link #of}.
     */
    static <T extends @Nullable Object> Result<T> block(ThrowingFunction<? super ResultScope, ? extends T> body) {
        return ResultScope.run(body);
    }

    // region Converting

    /**
     * Converts to an {@link Option}, dropping the exception. {@code Ok(null)} also gives {@code None}.
     *
     * <pre>{@code
     * Result.of(() -> Integer.parseInt("x")).toOption(); // => None
     * }</pre>
     */
    default Option<@NonNull T> toOption() {
        return Option.ofNullable(orNull());
    }

    /**
     * Converts to an {@link Optional}, dropping the exception. {@code Ok(null)} also gives an empty one.
     *
     * <pre>{@code
     * Result.ok(1).toOptional(); // => Optional[1]
     * }</pre>
     */
    default Optional<@NonNull T> toOptional() {
        return toOption().toOptional();
    }

    /**
     * Converts to an {@link Either} with the exception on the left.
     *
     * <pre>{@code
     * Result.ok(1).toEither(); // => Right(1)
     * }</pre>
     *
     * @throws NullPointerException for {@code Ok(null)}, since a {@code Right} cannot hold null
     */
    default Either<Exception, @NonNull T> toEither() {
        return this instanceof Ok<T> ok
                ? Either.right(requireNonNull(ok.value(), "the Result is Ok(null); map it to a value first"))
                : Either.left(exception());
    }

    /**
     * Returns a stream of the value, or an empty one if this is a failure.
     *
     * <pre>{@code
     * Stream.of("1", "x").flatMap(text -> Result.of(() -> Integer.parseInt(text)).stream()).toList(); // => [1]
     * }</pre>
     */
    default Stream<T> stream() {
        return this instanceof Ok<T> ok ? Stream.of(ok.value()) : Stream.empty();
    }

    private Exception exception() {
        return ((Err<T>) this).exception();
    }

    @SuppressWarnings("unchecked") // A Result is only read, so it is covariant.
    private static <T extends @Nullable Object> Result<T> returned(Result<? extends T> result) {
        return (Result<T>) requireNonNull(result, "mapper returned null");
    }
}
