package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value that may be absent: {@link Some} or {@link None}. It never holds null.
 *
 * @param <T> the type of the value
 */
public sealed interface Option<T> extends Serializable {
    /** A value that is present. */
    record Some<T>(T value) implements Option<T> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public Some {
            requireNonNull(value, "value is null; use Option.ofNullable for a value that may be null");
        }

        @Override
        public String toString() {
            return "Some(" + value + ")";
        }
    }

    /** No value. */
    record None<T>() implements Option<T> {
        private static final long serialVersionUID = 0;

        private static final None<?> INSTANCE = new None<>();

        @Override
        public String toString() {
            return "None";
        }

        private Object readResolve() {
            return INSTANCE;
        }
    }

    // region Creating

    /**
     * Wraps a value that is not null.
     *
     * <pre>{@code
     * Option.some(42); // => Some(42)
     * }</pre>
     */
    static <T> Option<T> some(T value) {
        return new Some<>(value);
    }

    /**
     * Returns the absent value.
     *
     * <pre>{@code
     * Option.none(); // => None
     * }</pre>
     */
    @SuppressWarnings("unchecked") // None holds no T.
    static <T> Option<T> none() {
        return (Option<T>) None.INSTANCE;
    }

    /**
     * Wraps a value, or gives {@code None} for null.
     *
     * <pre>{@code
     * Option.ofNullable(Map.of("a", 1).get("b")); // => None
     * }</pre>
     */
    static <T> Option<T> ofNullable(@Nullable T value) {
        return value == null ? none() : new Some<>(value);
    }

    /**
     * Converts an {@link Optional}; {@link #toOptional} converts back.
     *
     * <pre>{@code
     * Option.from(Stream.of(3, 1, 2).sorted().findFirst()); // => Some(1)
     * }</pre>
     */
    static <T> Option<T> from(Optional<? extends T> optional) {
        requireNonNull(optional, "optional is null");
        return optional.isPresent() ? some(optional.get()) : none();
    }

    /**
     * Looks {@code key} up in a map.
     *
     * <pre>{@code
     * Option.fromMap(Map.of("http", 80), "http"); // => Some(80)
     * Option.fromMap(Map.of("http", 80), "gopher"); // => None
     * }</pre>
     *
     * @throws NullPointerException if the map holds null for {@code key}, which is not the same as holding nothing
     */
    static <K extends @Nullable Object, V> Option<V> fromMap(Map<K, ? extends @Nullable V> map, K key) {
        return Lookups.inMap(map, key);
    }

    /**
     * Looks {@code index} up in a list; an index out of range, a negative one included, gives {@code None}.
     *
     * <pre>{@code
     * Option.fromList(List.of("a", "b"), 1); // => Some(b)
     * Option.fromList(List.of("a", "b"), 2); // => None
     * }</pre>
     *
     * @throws NullPointerException if the list holds null at {@code index}
     */
    static <T> Option<T> fromList(List<? extends @Nullable T> list, int index) {
        return Lookups.inList(list, index);
    }

    // region Reading

    /**
     * Tells whether there is a value.
     *
     * <pre>{@code
     * Option.some(1).isSome(); // => true
     * }</pre>
     */
    default boolean isSome() {
        return this instanceof Some;
    }

    /**
     * Tells whether the value is absent.
     *
     * <pre>{@code
     * Option.some(1).isNone(); // => false
     * }</pre>
     */
    default boolean isNone() {
        return this instanceof None;
    }

    /**
     * Reduces both cases to one value.
     *
     * <pre>{@code
     * Option.some("Ada").fold(() -> "Hello", name -> "Hello, " + name); // => "Hello, Ada"
     * }</pre>
     */
    default <R extends @Nullable Object> R fold(Supplier<? extends R> ifNone, Function<? super T, ? extends R> ifSome) {
        requireNonNull(ifNone, "ifNone is null");
        requireNonNull(ifSome, "ifSome is null");
        return this instanceof Some<T> some ? ifSome.apply(some.value()) : ifNone.get();
    }

    /**
     * Returns the value, or {@code fallback} if there is none.
     *
     * <pre>{@code
     * Option.none().orElse(8080); // => 8080
     * }</pre>
     */
    default T orElse(T fallback) {
        return this instanceof Some<T> some ? some.value() : fallback;
    }

    /**
     * Returns the value, or computes a fallback if there is none.
     *
     * <pre>{@code
     * Option.none().orElseGet(() -> "-".repeat(3)); // => "---"
     * }</pre>
     */
    default T orElseGet(Supplier<? extends T> fallback) {
        requireNonNull(fallback, "fallback is null");
        return this instanceof Some<T> some ? some.value() : fallback.get();
    }

    /**
     * Returns the value, or null if there is none.
     *
     * <pre>{@code
     * Option.none().orNull(); // => null
     * }</pre>
     */
    default @Nullable T orNull() {
        return this instanceof Some<T> some ? some.value() : null;
    }

    /**
     * Returns the value.
     *
     * <pre>{@code
     * Option.some(1).orElseThrow(); // => 1
     * Option.none().orElseThrow(); // => throws NoSuchElementException
     * }</pre>
     *
     * @throws NoSuchElementException if there is none
     */
    @CanIgnoreReturnValue
    default T orElseThrow() {
        return orElseThrow(() -> new NoSuchElementException("the Option is None; use orElse or fold where it may be"));
    }

    /**
     * Returns the value, or throws an exception of your choice if there is none.
     *
     * <pre>{@code
     * Option.none().orElseThrow(() -> new IOException("no config")); // => throws IOException
     * }</pre>
     */
    @CanIgnoreReturnValue
    default <X extends Throwable> T orElseThrow(Supplier<? extends X> exception) throws X {
        requireNonNull(exception, "exception is null");
        if (this instanceof Some<T> some) {
            return some.value();
        }
        throw exception.get();
    }

    // region Transforming

    /**
     * Transforms the value; a null result gives {@code None}.
     *
     * <pre>{@code
     * Option.some("fun").map(String::length); // => Some(3)
     * }</pre>
     */
    default <R> Option<R> map(Function<? super T, ? extends @Nullable R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return this instanceof Some<T> some ? ofNullable(mapper.apply(some.value())) : none();
    }

    /**
     * Continues with a step that may itself find nothing. For several dependent steps, see {@link #block}.
     *
     * <pre>{@code
     * Option.some("http").flatMap(scheme -> Option.fromMap(Map.of("http", 80), scheme)); // => Some(80)
     * }</pre>
     */
    @SuppressWarnings("unchecked") // An Option is only read, so it is covariant.
    default <R> Option<R> flatMap(Function<? super T, ? extends Option<? extends R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return this instanceof Some<T> some
                ? (Option<R>) requireNonNull(mapper.apply(some.value()), "mapper returned null")
                : none();
    }

    /**
     * Keeps the value only if it passes a test.
     *
     * <pre>{@code
     * Option.some("").filter(text -> !text.isEmpty()); // => None
     * }</pre>
     */
    default Option<T> filter(Predicate<? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        return this instanceof Some<T> some && predicate.test(some.value()) ? this : none();
    }

    /**
     * Returns this if it has a value, and otherwise tries {@code alternative}.
     *
     * <pre>{@code
     * Option.none().or(() -> Option.some("default")); // => Some(default)
     * }</pre>
     */
    @SuppressWarnings("unchecked") // An Option is only read, so it is covariant.
    default Option<T> or(Supplier<? extends Option<? extends T>> alternative) {
        requireNonNull(alternative, "alternative is null");
        return isSome() ? this : (Option<T>) requireNonNull(alternative.get(), "alternative returned null");
    }

    /**
     * Removes one level of nesting.
     *
     * <pre>{@code
     * Option.flatten(Option.some(Option.some(1))); // => Some(1)
     * }</pre>
     */
    static <T> Option<T> flatten(Option<? extends Option<? extends T>> nested) {
        requireNonNull(nested, "nested is null");
        return nested.flatMap(inner -> inner);
    }

    /**
     * Runs {@code action} on the value, if there is one, and returns this.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Option.some("Ada").peek(log::add);
     * log; // => [Ada]
     * }</pre>
     */
    @CanIgnoreReturnValue
    default Option<T> peek(Consumer<? super T> action) {
        requireNonNull(action, "action is null");
        if (this instanceof Some<T> some) {
            action.accept(some.value());
        }
        return this;
    }

    /**
     * Runs {@code action} if there is no value, and returns this.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Option.none().peekNone(() -> log.add("cache miss"));
     * log; // => [cache miss]
     * }</pre>
     */
    @CanIgnoreReturnValue
    default Option<T> peekNone(Runnable action) {
        requireNonNull(action, "action is null");
        if (isNone()) {
            action.run();
        }
        return this;
    }

    // region Combining

    /**
     * Pairs two values, if both are present.
     *
     * <pre>{@code
     * Option.some("a").zip(Option.some(1)); // => Some((a, 1))
     * }</pre>
     */
    default <U> Option<Tuple2<T, U>> zip(Option<? extends U> other) {
        return zip(other, Tuple2<T, U>::new);
    }

    /**
     * Combines two values, if both are present; a null result gives {@code None}.
     *
     * <pre>{@code
     * Option.some(2).zip(Option.some(3), Integer::sum); // => Some(5)
     * }</pre>
     */
    default <U, R> Option<R> zip(
            Option<? extends U> other, BiFunction<? super T, ? super U, ? extends @Nullable R> combiner) {
        requireNonNull(other, "other is null");
        requireNonNull(combiner, "combiner is null");
        return flatMap(first -> other.map(second -> combiner.apply(first, second)));
    }

    /**
     * Maps each element to an {@code Option} and lists the values, stopping at the first {@code None}.
     *
     * <pre>{@code
     * Map<String, Integer> ports = Map.of("http", 80, "ssh", 22);
     * Option.traverse(List.of("ssh", "http"), name -> Option.fromMap(ports, name)); // => Some([22, 80])
     * Option.traverse(List.of("ssh", "ftp"), name -> Option.fromMap(ports, name)); // => None
     * }</pre>
     */
    static <T extends @Nullable Object, R> Option<List<R>> traverse(
            Iterable<? extends T> elements, Function<? super T, ? extends Option<? extends R>> mapper) {
        return Traversals.options(elements, mapper);
    }

    /**
     * Lists the values of many options, stopping at the first {@code None}. See also {@link #traverse}.
     *
     * <pre>{@code
     * Option.sequence(List.of(Option.some(1), Option.some(2))); // => Some([1, 2])
     * }</pre>
     */
    static <T> Option<List<T>> sequence(Iterable<? extends Option<? extends T>> options) {
        return traverse(requireNonNull(options, "options is null"), Traversals::present);
    }

    /**
     * Runs dependent steps as flat code that ends at the first {@code None}. A null result also gives {@code None}.
     *
     * <pre>{@code
     * Map<String, Integer> size = Map.of("width", 4, "height", 3);
     * Option.block(scope -> {
     *     int width = scope.bind(Option.fromMap(size, "width"));
     *     int height = scope.bind(Option.fromMap(size, "height"));
     *     return width * height;
     * }); // => Some(12)
     * }</pre>
     *
     * <p>The early exit passes by every {@code catch} of an {@link Exception}, even one that would roll back, so undo
     * work in a {@code finally}.
     */
    static <T> Option<T> block(Function<? super OptionScope, ? extends @Nullable T> body) {
        return OptionScope.run(body);
    }

    // region Converting

    /**
     * Converts to an {@link Optional}.
     *
     * <pre>{@code
     * Option.some(1).toOptional(); // => Optional[1]
     * }</pre>
     */
    default Optional<T> toOptional() {
        return Optional.ofNullable(orNull());
    }

    /**
     * Returns a stream of the value, or an empty one.
     *
     * <pre>{@code
     * Stream.of(Option.some(1), Option.none()).flatMap(Option::stream).toList(); // => [1]
     * }</pre>
     */
    default Stream<T> stream() {
        return this instanceof Some<T> some ? Stream.of(some.value()) : Stream.empty();
    }

    /**
     * Converts to a {@link Result}, with an exception that explains the absence.
     *
     * <pre>{@code
     * Option.none().toResult(() -> new IOException("no config")); // => Err(java.io.IOException: no config)
     * }</pre>
     */
    default Result<T> toResult(Supplier<? extends Exception> ifNone) {
        requireNonNull(ifNone, "ifNone is null");
        return this instanceof Some<T> some ? Result.ok(some.value()) : Result.err(ifNone.get());
    }

    /**
     * Converts to an {@link Either}, with a left value that explains the absence.
     *
     * <pre>{@code
     * Option.none().toEither(() -> "name is required"); // => Left(name is required)
     * }</pre>
     */
    default <L> Either<L, T> toEither(Supplier<? extends L> ifNone) {
        requireNonNull(ifNone, "ifNone is null");
        return this instanceof Some<T> some ? Either.right(some.value()) : Either.left(ifNone.get());
    }
}
