package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of five values, none of which is null. */
public sealed interface Either5<A, B, C, D, E> extends Serializable {
    /** The first case. */
    record First<A, B, C, D, E>(A value) implements Either5<A, B, C, D, E> {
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
    record Second<A, B, C, D, E>(B value) implements Either5<A, B, C, D, E> {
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
    record Third<A, B, C, D, E>(C value) implements Either5<A, B, C, D, E> {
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

    /** The fourth case. */
    record Fourth<A, B, C, D, E>(D value) implements Either5<A, B, C, D, E> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public Fourth {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "Fourth(" + value + ")";
        }
    }

    /** The fifth case. */
    record Fifth<A, B, C, D, E>(E value) implements Either5<A, B, C, D, E> {
        private static final long serialVersionUID = 0;

        /** Refuses null. */
        public Fifth {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "Fifth(" + value + ")";
        }
    }

    // region Creating

    /**
     * Wraps a value as the first case.
     *
     * <pre>{@code
     * Either5.first(42); // => First(42)
     * }</pre>
     */
    static <A, B, C, D, E> Either5<A, B, C, D, E> first(A value) {
        return new First<>(value);
    }

    /**
     * Wraps a value as the second case.
     *
     * <pre>{@code
     * Either5.second(42); // => Second(42)
     * }</pre>
     */
    static <A, B, C, D, E> Either5<A, B, C, D, E> second(B value) {
        return new Second<>(value);
    }

    /**
     * Wraps a value as the third case.
     *
     * <pre>{@code
     * Either5.third(42); // => Third(42)
     * }</pre>
     */
    static <A, B, C, D, E> Either5<A, B, C, D, E> third(C value) {
        return new Third<>(value);
    }

    /**
     * Wraps a value as the fourth case.
     *
     * <pre>{@code
     * Either5.fourth(42); // => Fourth(42)
     * }</pre>
     */
    static <A, B, C, D, E> Either5<A, B, C, D, E> fourth(D value) {
        return new Fourth<>(value);
    }

    /**
     * Wraps a value as the fifth case.
     *
     * <pre>{@code
     * Either5.fifth(42); // => Fifth(42)
     * }</pre>
     */
    static <A, B, C, D, E> Either5<A, B, C, D, E> fifth(E value) {
        return new Fifth<>(value);
    }

    // region Reading

    /**
     * Tells whether this is the first case.
     *
     * <pre>{@code
     * Either5.first(42).isFirst(); // => true
     * }</pre>
     */
    default boolean isFirst() {
        return this instanceof First;
    }

    /**
     * Tells whether this is the second case.
     *
     * <pre>{@code
     * Either5.second(42).isSecond(); // => true
     * }</pre>
     */
    default boolean isSecond() {
        return this instanceof Second;
    }

    /**
     * Tells whether this is the third case.
     *
     * <pre>{@code
     * Either5.third(42).isThird(); // => true
     * }</pre>
     */
    default boolean isThird() {
        return this instanceof Third;
    }

    /**
     * Tells whether this is the fourth case.
     *
     * <pre>{@code
     * Either5.fourth(42).isFourth(); // => true
     * }</pre>
     */
    default boolean isFourth() {
        return this instanceof Fourth;
    }

    /**
     * Tells whether this is the fifth case.
     *
     * <pre>{@code
     * Either5.fifth(42).isFifth(); // => true
     * }</pre>
     */
    default boolean isFifth() {
        return this instanceof Fifth;
    }

    /**
     * Returns the value, if this is the first case.
     *
     * <pre>{@code
     * Either5.first(42).firstOption(); // => Some(42)
     * }</pre>
     */
    default Option<A> firstOption() {
        return this instanceof First<A, B, C, D, E> first ? Option.some(first.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the second case.
     *
     * <pre>{@code
     * Either5.second(42).secondOption(); // => Some(42)
     * }</pre>
     */
    default Option<B> secondOption() {
        return this instanceof Second<A, B, C, D, E> second ? Option.some(second.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the third case.
     *
     * <pre>{@code
     * Either5.third(42).thirdOption(); // => Some(42)
     * }</pre>
     */
    default Option<C> thirdOption() {
        return this instanceof Third<A, B, C, D, E> third ? Option.some(third.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the fourth case.
     *
     * <pre>{@code
     * Either5.fourth(42).fourthOption(); // => Some(42)
     * }</pre>
     */
    default Option<D> fourthOption() {
        return this instanceof Fourth<A, B, C, D, E> fourth ? Option.some(fourth.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the fifth case.
     *
     * <pre>{@code
     * Either5.fifth(42).fifthOption(); // => Some(42)
     * }</pre>
     */
    default Option<E> fifthOption() {
        return this instanceof Fifth<A, B, C, D, E> fifth ? Option.some(fifth.value()) : Option.none();
    }

    /**
     * Reduces all cases to one value.
     *
     * <pre>{@code
     * Either5.second(42).fold(a -> "a" + a, b -> "b" + b, c -> "c" + c, d -> "d" + d, e -> "e" + e); // => "b42"
     * }</pre>
     */
    default <R extends @Nullable Object> R fold(
            Function<? super A, ? extends R> ifFirst,
            Function<? super B, ? extends R> ifSecond,
            Function<? super C, ? extends R> ifThird,
            Function<? super D, ? extends R> ifFourth,
            Function<? super E, ? extends R> ifFifth) {
        requireNonNull(ifFirst, "ifFirst is null");
        requireNonNull(ifSecond, "ifSecond is null");
        requireNonNull(ifThird, "ifThird is null");
        requireNonNull(ifFourth, "ifFourth is null");
        requireNonNull(ifFifth, "ifFifth is null");
        if (this instanceof First<A, B, C, D, E> first) {
            return ifFirst.apply(first.value());
        }
        if (this instanceof Second<A, B, C, D, E> second) {
            return ifSecond.apply(second.value());
        }
        if (this instanceof Third<A, B, C, D, E> third) {
            return ifThird.apply(third.value());
        }
        if (this instanceof Fourth<A, B, C, D, E> fourth) {
            return ifFourth.apply(fourth.value());
        }
        return ifFifth.apply(((Fifth<A, B, C, D, E>) this).value());
    }

    // region Transforming

    /**
     * Transforms the value, if this is the first case.
     *
     * <pre>{@code
     * Either5.first("fun").mapFirst(String::length); // => First(3)
     * }</pre>
     */
    default <R> Either5<R, B, C, D, E> mapFirst(Function<? super A, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(
                value -> first(mapper.apply(value)), Either5::second, Either5::third, Either5::fourth, Either5::fifth);
    }

    /**
     * Transforms the value, if this is the second case.
     *
     * <pre>{@code
     * Either5.second("fun").mapSecond(String::length); // => Second(3)
     * }</pre>
     */
    default <R> Either5<A, R, C, D, E> mapSecond(Function<? super B, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(
                Either5::first, value -> second(mapper.apply(value)), Either5::third, Either5::fourth, Either5::fifth);
    }

    /**
     * Transforms the value, if this is the third case.
     *
     * <pre>{@code
     * Either5.third("fun").mapThird(String::length); // => Third(3)
     * }</pre>
     */
    default <R> Either5<A, B, R, D, E> mapThird(Function<? super C, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(
                Either5::first, Either5::second, value -> third(mapper.apply(value)), Either5::fourth, Either5::fifth);
    }

    /**
     * Transforms the value, if this is the fourth case.
     *
     * <pre>{@code
     * Either5.fourth("fun").mapFourth(String::length); // => Fourth(3)
     * }</pre>
     */
    default <R> Either5<A, B, C, R, E> mapFourth(Function<? super D, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(
                Either5::first, Either5::second, Either5::third, value -> fourth(mapper.apply(value)), Either5::fifth);
    }

    /**
     * Transforms the value, if this is the fifth case.
     *
     * <pre>{@code
     * Either5.fifth("fun").mapFifth(String::length); // => Fifth(3)
     * }</pre>
     */
    default <R> Either5<A, B, C, D, R> mapFifth(Function<? super E, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(
                Either5::first, Either5::second, Either5::third, Either5::fourth, value -> fifth(mapper.apply(value)));
    }
}
