package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;

/**
 * One of two values, {@link Left} or {@link Right}; neither holds null. By convention the right one is the success.
 *
 * @param <L> the type of the left value
 * @param <R> the type of the right value
 */
public sealed interface Either<L, R> extends Serializable {
    /** The left case. */
    record Left<L, R>(L value) implements Either<L, R> {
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
        /** Refuses null. */
        public Right {
            requireNonNull(value, "value is null");
        }

        @Override
        public String toString() {
            return "Right(" + value + ")";
        }
    }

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
}
