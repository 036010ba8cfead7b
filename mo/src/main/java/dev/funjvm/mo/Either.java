package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Serializable;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of two values, {@link Left} or {@link Right}; neither holds null. By convention the right one is the success,
 * and a method that names no side works on it.
 *
 * @param <L> the type of the left value
 * @param <R> the type of the right value
 */
public sealed interface Either<L, R> extends Serializable {
    /** The left case. */
    record Left<L, R>(L value) implements Either<L, R> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public Left {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "Left(" + value + ")";
        }
    }

    /** The right case. */
    record Right<L, R>(R value) implements Either<L, R> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public Right {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "Right(" + value + ")";
        }
    }

    // region Creating

    /**
     * Wraps a value as the left case.
     *
     * <pre>{@code
     * Either.left("too short"); // => Left(too short)
     * }</pre>
     */
    static <L, R> Either<L, R> left(L value) {
        return new Left<>(value);
    }

    /**
     * Wraps a value as the right case.
     *
     * <pre>{@code
     * Either.right(42); // => Right(42)
     * }</pre>
     */
    static <L, R> Either<L, R> right(R value) {
        return new Right<>(value);
    }

    // region Reading

    /**
     * Tells whether this is the left case.
     *
     * <pre>{@code
     * Either.left("too short").isLeft(); // => true
     * }</pre>
     */
    default boolean isLeft() {
        return this instanceof Left;
    }

    /**
     * Tells whether this is the right case.
     *
     * <pre>{@code
     * Either.left("too short").isRight(); // => false
     * }</pre>
     */
    default boolean isRight() {
        return this instanceof Right;
    }

    /**
     * Reduces both cases to one value.
     *
     * <pre>{@code
     * Either.right(42).fold(problem -> "error: " + problem, age -> "age " + age); // => "age 42"
     * }</pre>
     */
    default <T extends @Nullable Object> T fold(
            Function<? super L, ? extends T> ifLeft, Function<? super R, ? extends T> ifRight) {
        requireNonNull(ifLeft, "ifLeft is null");
        requireNonNull(ifRight, "ifRight is null");
        return this instanceof Right<L, R> right ? ifRight.apply(right.value()) : ifLeft.apply(leftValue());
    }

    /**
     * Returns the left value, if there is one. For the right one, see {@link #toOption}.
     *
     * <pre>{@code
     * Either.left("too short").leftOption(); // => Some(too short)
     * }</pre>
     */
    default Option<L> leftOption() {
        return isLeft() ? Option.some(leftValue()) : Option.none();
    }

    /**
     * Returns the right value, or {@code fallback} if this is the left case.
     *
     * <pre>{@code
     * Either.left("not a port").orElse(8080); // => 8080
     * }</pre>
     */
    default R orElse(R fallback) {
        return this instanceof Right<L, R> right ? right.value() : fallback;
    }

    /**
     * Returns the right value, or computes a fallback from the left one.
     *
     * <pre>{@code
     * Either.left("abc").orElseGet(String::length); // => 3
     * }</pre>
     */
    default R orElseGet(Function<? super L, ? extends R> fallback) {
        requireNonNull(fallback, "fallback is null");
        return this instanceof Right<L, R> right ? right.value() : fallback.apply(leftValue());
    }

    /**
     * Returns the right value, or null if this is the left case.
     *
     * <pre>{@code
     * Either.left("too short").orNull(); // => null
     * }</pre>
     */
    default @Nullable R orNull() {
        return this instanceof Right<L, R> right ? right.value() : null;
    }

    /**
     * Returns the right value.
     *
     * <pre>{@code
     * Either.right(42).orElseThrow(); // => 42
     * Either.left("too short").orElseThrow(); // => throws NoSuchElementException
     * }</pre>
     *
     * @throws NoSuchElementException if this is the left case; a left value that is a {@code Throwable} is its cause
     */
    @CanIgnoreReturnValue
    default R orElseThrow() {
        return orElseThrow(left -> {
            var missing = new NoSuchElementException("the Either is " + this + "; use orElse or fold where it may be");
            missing.initCause(left instanceof Throwable cause ? cause : null);
            return missing;
        });
    }

    /**
     * Returns the right value, or throws what {@code mapper} makes of the left one.
     *
     * <pre>{@code
     * Either.left("too short").orElseThrow(IllegalArgumentException::new); // => throws IllegalArgumentException
     * }</pre>
     */
    @CanIgnoreReturnValue
    default <X extends Throwable> R orElseThrow(Function<? super L, ? extends X> mapper) throws X {
        requireNonNull(mapper, "mapper is null");
        if (this instanceof Right<L, R> right) {
            return right.value();
        }
        throw mapper.apply(leftValue());
    }

    // region Transforming

    /**
     * Transforms the right value.
     *
     * <pre>{@code
     * Either.right("fun").map(String::length); // => Right(3)
     * }</pre>
     */
    default <T> Either<L, T> map(Function<? super R, ? extends T> mapper) {
        requireNonNull(mapper, "mapper is null");
        return this instanceof Right<L, R> right ? right(mapper.apply(right.value())) : retyped(this);
    }

    /**
     * Transforms the left value.
     *
     * <pre>{@code
     * Either.left("too short").mapLeft(problem -> "name: " + problem); // => Left(name: too short)
     * }</pre>
     */
    default <T> Either<T, R> mapLeft(Function<? super L, ? extends T> mapper) {
        requireNonNull(mapper, "mapper is null");
        return isLeft() ? left(mapper.apply(leftValue())) : retyped(this);
    }

    /**
     * Continues the right case with a step that may go either way. For several dependent steps, see {@link #block}.
     *
     * <pre>{@code
     * Either.right(7).flatMap(n -> n % 2 == 0 ? Either.right(n / 2) : Either.left("odd")); // => Left(odd)
     * }</pre>
     */
    default <T> Either<L, T> flatMap(Function<? super R, ? extends Either<? extends L, ? extends T>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return retyped(this instanceof Right<L, R> right ? mapper.apply(right.value()) : this);
    }

    /**
     * Continues the left case with a step that may go either way.
     *
     * <pre>{@code
     * Either.left("missing").flatMapLeft(problem -> Either.right(0)); // => Right(0)
     * }</pre>
     */
    default <T> Either<T, R> flatMapLeft(Function<? super L, ? extends Either<? extends T, ? extends R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return retyped(isLeft() ? mapper.apply(leftValue()) : this);
    }

    /**
     * Turns a right value that fails a test into a left one.
     *
     * <pre>{@code
     * Either.right(15).filter(age -> age >= 18, age -> age + " is too young"); // => Left(15 is too young)
     * }</pre>
     */
    default Either<L, R> filter(Predicate<? super R> predicate, Function<? super R, ? extends L> ifRejected) {
        requireNonNull(predicate, "predicate is null");
        requireNonNull(ifRejected, "ifRejected is null");
        return flatMap(value -> predicate.test(value) ? this : Either.<L, R>left(ifRejected.apply(value)));
    }

    /**
     * Exchanges the sides.
     *
     * <pre>{@code
     * Either.left("a").swap(); // => Right(a)
     * }</pre>
     */
    default Either<R, L> swap() {
        return fold(Either::right, Either::left);
    }

    /**
     * Removes one level of nesting on the right.
     *
     * <pre>{@code
     * Either.flatten(Either.right(Either.left("inner"))); // => Left(inner)
     * }</pre>
     */
    static <L, R> Either<L, R> flatten(Either<? extends L, ? extends Either<? extends L, ? extends R>> nested) {
        requireNonNull(nested, "nested is null");
        return retyped(nested.isLeft() ? nested : nested.orElseThrow());
    }

    /**
     * Runs {@code action} on the right value, if there is one, and returns this.
     *
     * <pre>{@code
     * List<Integer> log = new ArrayList<>();
     * Either.right(42).peek(log::add);
     * log; // => [42]
     * }</pre>
     */
    @CanIgnoreReturnValue
    default Either<L, R> peek(Consumer<? super R> action) {
        toOption().peek(action);
        return this;
    }

    /**
     * Runs {@code action} on the left value, if there is one, and returns this.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Either.left("too short").peekLeft(log::add);
     * log; // => [too short]
     * }</pre>
     */
    @CanIgnoreReturnValue
    default Either<L, R> peekLeft(Consumer<? super L> action) {
        leftOption().peek(action);
        return this;
    }

    // region Combining

    /**
     * Pairs two right values, or gives the first left one.
     *
     * <pre>{@code
     * Either.right("a").zip(Either.right(1)); // => Right((a, 1))
     * }</pre>
     */
    default <U> Either<L, Tuple2<R, U>> zip(Either<? extends L, ? extends U> other) {
        return zip(other, Tuple2<R, U>::new);
    }

    /**
     * Combines two right values, or gives the first left one. To keep every left value, see {@link Validation}.
     *
     * <pre>{@code
     * Either.right(2).zip(Either.right(3), Integer::sum); // => Right(5)
     * }</pre>
     */
    default <U, T> Either<L, T> zip(
            Either<? extends L, ? extends U> other, BiFunction<? super R, ? super U, ? extends T> combiner) {
        requireNonNull(other, "other is null");
        requireNonNull(combiner, "combiner is null");
        return flatMap(first -> other.map(second -> combiner.apply(first, second)));
    }

    /**
     * Maps each element to an {@code Either} and lists the right values, stopping at the first left one.
     *
     * <pre>{@code
     * Either.traverse(List.of(2, 3, 5), n -> n % 2 == 0 ? Either.right(n) : Either.left(n + " is odd")); // => Left(3 is odd)
     * }</pre>
     *
     * <p>To keep every left value, see {@link Validation#traverse}.
     */
    static <T extends @Nullable Object, L, R> Either<L, List<R>> traverse(
            Iterable<? extends T> elements, Function<? super T, ? extends Either<? extends L, ? extends R>> mapper) {
        return Traversals.eithers(elements, mapper);
    }

    /**
     * Lists the right values of many, stopping at the first left one. See also {@link #traverse}.
     *
     * <pre>{@code
     * Either.sequence(List.of(Either.right(1), Either.right(2))); // => Right([1, 2])
     * }</pre>
     */
    static <L, R> Either<L, List<R>> sequence(Iterable<? extends Either<? extends L, ? extends R>> eithers) {
        return traverse(requireNonNull(eithers, "eithers is null"), Traversals::present);
    }

    /**
     * Runs dependent steps as flat code that ends at the first left value.
     *
     * <pre>{@code
     * Either<String, Integer> stock = Either.right(3);
     * Either<String, Integer> remaining = Either.block(scope -> {
     *     int available = scope.bind(stock);
     *     scope.ensure(available >= 5, () -> "only " + available + " in stock");
     *     return available - 5;
     * });
     * remaining; // => Left(only 3 in stock)
     * }</pre>
     *
     * <p>The early exit passes by every {@code catch} of an {@link Exception}, even one that would roll back, so undo
     * work in a {@code finally}.
     */
    static <L, R> Either<L, R> block(Function<? super EitherScope<L>, ? extends R> body) {
        return EitherScope.run(body);
    }

    // region Converting

    /**
     * Returns the right value, if there is one. For the left one, see {@link #leftOption}.
     *
     * <pre>{@code
     * Either.right(42).toOption(); // => Some(42)
     * }</pre>
     */
    default Option<R> toOption() {
        return Option.ofNullable(orNull());
    }

    /**
     * Returns the right value as an {@link Optional}.
     *
     * <pre>{@code
     * Either.right(42).toOptional(); // => Optional[42]
     * }</pre>
     */
    default Optional<R> toOptional() {
        return toOption().toOptional();
    }

    /**
     * Converts to a {@link Result}, making an exception of the left value.
     *
     * <pre>{@code
     * Either.left("too short").toResult(Exception::new); // => Err(java.lang.Exception: too short)
     * }</pre>
     */
    default Result<R> toResult(Function<? super L, ? extends Exception> ifLeft) {
        requireNonNull(ifLeft, "ifLeft is null");
        return this instanceof Right<L, R> right ? Result.ok(right.value()) : Result.err(ifLeft.apply(leftValue()));
    }

    /**
     * Returns a stream of the right value, or an empty one.
     *
     * <pre>{@code
     * Either.right(42).stream().toList(); // => [42]
     * }</pre>
     */
    default Stream<R> stream() {
        return toOption().stream();
    }

    private L leftValue() {
        return ((Left<L, R>) this).value();
    }

    @SuppressWarnings("unchecked") // An Either is only read, and holds nothing of its other side's type.
    private static <L, R> Either<L, R> retyped(Either<?, ?> either) {
        return (Either<L, R>) requireNonNull(either, "mapper returned null");
    }
}
