package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of three values, none of which is null. */
public sealed interface Either3<A, B, C> extends Serializable {
    /** The first case. */
    record First<A, B, C>(A value) implements Either3<A, B, C> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public First {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "First(" + value + ")";
        }
    }

    /** The second case. */
    record Second<A, B, C>(B value) implements Either3<A, B, C> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public Second {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "Second(" + value + ")";
        }
    }

    /** The third case. */
    record Third<A, B, C>(C value) implements Either3<A, B, C> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public Third {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "Third(" + value + ")";
        }
    }

    /**
     * Wraps a value as the first case.
     *
     * <pre>{@code
     * Either3.first(42); // => First(42)
     * }</pre>
     */
    static <A, B, C> Either3<A, B, C> first(A value) {
        return new First<>(value);
    }

    /**
     * Wraps a value as the second case.
     *
     * <pre>{@code
     * Either3.second(42); // => Second(42)
     * }</pre>
     */
    static <A, B, C> Either3<A, B, C> second(B value) {
        return new Second<>(value);
    }

    /**
     * Wraps a value as the third case.
     *
     * <pre>{@code
     * Either3.third(42); // => Third(42)
     * }</pre>
     */
    static <A, B, C> Either3<A, B, C> third(C value) {
        return new Third<>(value);
    }

    /**
     * Tells whether this is the first case.
     *
     * <pre>{@code
     * Either3.first(42).isFirst(); // => true
     * }</pre>
     */
    default boolean isFirst() {
        return this instanceof First;
    }

    /**
     * Tells whether this is the second case.
     *
     * <pre>{@code
     * Either3.second(42).isSecond(); // => true
     * }</pre>
     */
    default boolean isSecond() {
        return this instanceof Second;
    }

    /**
     * Tells whether this is the third case.
     *
     * <pre>{@code
     * Either3.third(42).isThird(); // => true
     * }</pre>
     */
    default boolean isThird() {
        return this instanceof Third;
    }

    /**
     * Returns the value, if this is the first case.
     *
     * <pre>{@code
     * Either3.first(42).firstOption(); // => Some(42)
     * }</pre>
     */
    default Option<A> firstOption() {
        return this instanceof First<A, B, C> first ? Option.some(first.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the second case.
     *
     * <pre>{@code
     * Either3.second(42).secondOption(); // => Some(42)
     * }</pre>
     */
    default Option<B> secondOption() {
        return this instanceof Second<A, B, C> second ? Option.some(second.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the third case.
     *
     * <pre>{@code
     * Either3.third(42).thirdOption(); // => Some(42)
     * }</pre>
     */
    default Option<C> thirdOption() {
        return this instanceof Third<A, B, C> third ? Option.some(third.value()) : Option.none();
    }

    /**
     * Reduces all cases to one value.
     *
     * <pre>{@code
     * Either3.second(42).fold(a -> "a" + a, b -> "b" + b, c -> "c" + c); // => "b42"
     * }</pre>
     */
    default <R extends @Nullable Object> R fold(
            Function<? super A, ? extends R> ifFirst,
            Function<? super B, ? extends R> ifSecond,
            Function<? super C, ? extends R> ifThird) {
        requireNonNull(ifFirst, "ifFirst is null");
        requireNonNull(ifSecond, "ifSecond is null");
        requireNonNull(ifThird, "ifThird is null");
        if (this instanceof First<A, B, C> first) {
            return ifFirst.apply(first.value());
        }
        if (this instanceof Second<A, B, C> second) {
            return ifSecond.apply(second.value());
        }
        return ifThird.apply(((Third<A, B, C>) this).value());
    }

    /**
     * Transforms the value, if this is the first case.
     *
     * <pre>{@code
     * Either3.first("fun").mapFirst(String::length); // => First(3)
     * }</pre>
     */
    default <R> Either3<R, B, C> mapFirst(Function<? super A, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(value -> first(mapper.apply(value)), Either3::second, Either3::third);
    }

    /**
     * Transforms the value, if this is the second case.
     *
     * <pre>{@code
     * Either3.second("fun").mapSecond(String::length); // => Second(3)
     * }</pre>
     */
    default <R> Either3<A, R, C> mapSecond(Function<? super B, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(Either3::first, value -> second(mapper.apply(value)), Either3::third);
    }

    /**
     * Transforms the value, if this is the third case.
     *
     * <pre>{@code
     * Either3.third("fun").mapThird(String::length); // => Third(3)
     * }</pre>
     */
    default <R> Either3<A, B, R> mapThird(Function<? super C, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(Either3::first, Either3::second, value -> third(mapper.apply(value)));
    }
}
