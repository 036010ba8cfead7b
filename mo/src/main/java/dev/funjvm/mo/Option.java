package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that may be absent: {@link Some} or {@link None}. It never holds null.
 *
 * @param <T> the type of the value
 */
public sealed interface Option<T> extends Serializable {
    /** A value that is present. */
    record Some<T>(T value) implements Option<T> {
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
        private static final None<?> INSTANCE = new None<>();

        @Override
        public String toString() {
            return "None";
        }
    }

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
    @SuppressWarnings("unchecked")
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
     * Returns the value.
     *
     * <pre>{@code
     * Option.some(1).orElseThrow(); // => 1
     * Option.none().orElseThrow(); // => throws NoSuchElementException
     * }</pre>
     *
     * @throws NoSuchElementException if there is none
     */
    default T orElseThrow() {
        if (this instanceof Some<T> some) {
            return some.value();
        }
        throw new NoSuchElementException("the Option is None; use orElse or fold where it may be");
    }
}
