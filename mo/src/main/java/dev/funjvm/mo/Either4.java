package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of four values, none of which is null. */
public sealed interface Either4<A, B, C, D> extends Serializable {
    /** The first case. */
    record First<A, B, C, D>(A value) implements Either4<A, B, C, D> {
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
    record Second<A, B, C, D>(B value) implements Either4<A, B, C, D> {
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
    record Third<A, B, C, D>(C value) implements Either4<A, B, C, D> {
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
    record Fourth<A, B, C, D>(D value) implements Either4<A, B, C, D> {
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

    /**
     * Wraps a value as the first case.
     *
     * <pre>{@code
     * Either4.first(42); // => First(42)
     * }</pre>
     */
    static <A, B, C, D> Either4<A, B, C, D> first(A value) {
        return new First<>(value);
    }

    /**
     * Wraps a value as the second case.
     *
     * <pre>{@code
     * Either4.second(42); // => Second(42)
     * }</pre>
     */
    static <A, B, C, D> Either4<A, B, C, D> second(B value) {
        return new Second<>(value);
    }

    /**
     * Wraps a value as the third case.
     *
     * <pre>{@code
     * Either4.third(42); // => Third(42)
     * }</pre>
     */
    static <A, B, C, D> Either4<A, B, C, D> third(C value) {
        return new Third<>(value);
    }

    /**
     * Wraps a value as the fourth case.
     *
     * <pre>{@code
     * Either4.fourth(42); // => Fourth(42)
     * }</pre>
     */
    static <A, B, C, D> Either4<A, B, C, D> fourth(D value) {
        return new Fourth<>(value);
    }

    /**
     * Tells whether this is the first case.
     *
     * <pre>{@code
     * Either4.first(42).isFirst(); // => true
     * }</pre>
     */
    default boolean isFirst() {
        return this instanceof First;
    }

    /**
     * Tells whether this is the second case.
     *
     * <pre>{@code
     * Either4.second(42).isSecond(); // => true
     * }</pre>
     */
    default boolean isSecond() {
        return this instanceof Second;
    }

    /**
     * Tells whether this is the third case.
     *
     * <pre>{@code
     * Either4.third(42).isThird(); // => true
     * }</pre>
     */
    default boolean isThird() {
        return this instanceof Third;
    }

    /**
     * Tells whether this is the fourth case.
     *
     * <pre>{@code
     * Either4.fourth(42).isFourth(); // => true
     * }</pre>
     */
    default boolean isFourth() {
        return this instanceof Fourth;
    }

    /**
     * Returns the value, if this is the first case.
     *
     * <pre>{@code
     * Either4.first(42).firstOption(); // => Some(42)
     * }</pre>
     */
    default Option<A> firstOption() {
        return this instanceof First<A, B, C, D> first ? Option.some(first.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the second case.
     *
     * <pre>{@code
     * Either4.second(42).secondOption(); // => Some(42)
     * }</pre>
     */
    default Option<B> secondOption() {
        return this instanceof Second<A, B, C, D> second ? Option.some(second.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the third case.
     *
     * <pre>{@code
     * Either4.third(42).thirdOption(); // => Some(42)
     * }</pre>
     */
    default Option<C> thirdOption() {
        return this instanceof Third<A, B, C, D> third ? Option.some(third.value()) : Option.none();
    }

    /**
     * Returns the value, if this is the fourth case.
     *
     * <pre>{@code
     * Either4.fourth(42).fourthOption(); // => Some(42)
     * }</pre>
     */
    default Option<D> fourthOption() {
        return this instanceof Fourth<A, B, C, D> fourth ? Option.some(fourth.value()) : Option.none();
    }

    /**
     * Reduces all cases to one value.
     *
     * <pre>{@code
     * Either4.second(42).fold(a -> "a" + a, b -> "b" + b, c -> "c" + c, d -> "d" + d); // => "b42"
     * }</pre>
     */
    default <R extends @Nullable Object> R fold(
            Function<? super A, ? extends R> ifFirst,
            Function<? super B, ? extends R> ifSecond,
            Function<? super C, ? extends R> ifThird,
            Function<? super D, ? extends R> ifFourth) {
        requireNonNull(ifFirst, "ifFirst is null");
        requireNonNull(ifSecond, "ifSecond is null");
        requireNonNull(ifThird, "ifThird is null");
        requireNonNull(ifFourth, "ifFourth is null");
        if (this instanceof First<A, B, C, D> first) {
            return ifFirst.apply(first.value());
        }
        if (this instanceof Second<A, B, C, D> second) {
            return ifSecond.apply(second.value());
        }
        if (this instanceof Third<A, B, C, D> third) {
            return ifThird.apply(third.value());
        }
        return ifFourth.apply(((Fourth<A, B, C, D>) this).value());
    }

    /**
     * Transforms the value, if this is the first case.
     *
     * <pre>{@code
     * Either4.first("fun").mapFirst(String::length); // => First(3)
     * }</pre>
     */
    default <R> Either4<R, B, C, D> mapFirst(Function<? super A, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(value -> first(mapper.apply(value)), Either4::second, Either4::third, Either4::fourth);
    }

    /**
     * Transforms the value, if this is the second case.
     *
     * <pre>{@code
     * Either4.second("fun").mapSecond(String::length); // => Second(3)
     * }</pre>
     */
    default <R> Either4<A, R, C, D> mapSecond(Function<? super B, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(Either4::first, value -> second(mapper.apply(value)), Either4::third, Either4::fourth);
    }

    /**
     * Transforms the value, if this is the third case.
     *
     * <pre>{@code
     * Either4.third("fun").mapThird(String::length); // => Third(3)
     * }</pre>
     */
    default <R> Either4<A, B, R, D> mapThird(Function<? super C, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(Either4::first, Either4::second, value -> third(mapper.apply(value)), Either4::fourth);
    }

    /**
     * Transforms the value, if this is the fourth case.
     *
     * <pre>{@code
     * Either4.fourth("fun").mapFourth(String::length); // => Fourth(3)
     * }</pre>
     */
    default <R> Either4<A, B, C, R> mapFourth(Function<? super D, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(Either4::first, Either4::second, Either4::third, value -> fourth(mapper.apply(value)));
    }
}
