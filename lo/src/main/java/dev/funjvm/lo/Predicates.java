package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.Remainders;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds and combines predicates. The JDK has the rest: {@link Objects#isNull} and
 * {@link Objects#nonNull}. Comparisons use the natural order, in which a {@code Double} NaN is the greatest value.
 */
public final class Predicates {
    private Predicates() {}

    /**
     * Passes what passes all the predicates, and asks no more of them after one refuses.
     *
     * <pre>{@code
     * Lists.filter(List.of(1, 2, 3, 4), Predicates.allOf(Predicates.greaterThan(2), Predicates.even())); // => [4]
     * }</pre>
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Predicate<T> allOf(Predicate<? super T>... predicates) {
        return Predicates.<T>anyAnswers(false, predicates).negate();
    }

    /**
     * Passes what passes any of the predicates, and asks no more of them after one agrees.
     *
     * <pre>{@code
     * Lists.filter(List.of(1, 2, 3, 4), Predicates.anyOf(Predicates.lessThan(2), Predicates.even())); // => [1, 2, 4]
     * }</pre>
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Predicate<T> anyOf(Predicate<? super T>... predicates) {
        return Predicates.<T>anyAnswers(true, predicates);
    }

    /**
     * Passes what passes none of the predicates; with one, it is that predicate's negation.
     *
     * <pre>{@code
     * Lists.filter(List.of(1, 2, 3, 4), Predicates.noneOf(Predicates.lessThan(2), Predicates.even())); // => [3]
     * }</pre>
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Predicate<T> noneOf(Predicate<? super T>... predicates) {
        return Predicates.<T>anyAnswers(true, predicates).negate();
    }

    /**
     * Passes what equals {@code expected}, which may be null.
     *
     * <pre>{@code
     * Lists.filter(List.of("a", "b", "a"), Predicates.equalTo("a")); // => [a, a]
     * }</pre>
     */
    public static <T extends @Nullable Object> Predicate<T> equalTo(T expected) {
        return value -> Objects.equals(expected, value);
    }

    /**
     * Passes what equals one of {@code values}, which it copies into a hash set.
     *
     * <pre>{@code
     * Lists.filter(List.of(200, 404, 301), Predicates.oneOf(List.of(301, 302))); // => [301]
     * }</pre>
     */
    public static <T extends @Nullable Object> Predicate<T> oneOf(Iterable<? extends T> values) {
        return Inputs.<T>seq(values, "values").toSet()::contains;
    }

    /**
     * Passes what comes after {@code bound}.
     *
     * <pre>{@code
     * Lists.filter(List.of(1, 2, 3), Predicates.greaterThan(2)); // => [3]
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Predicate<T> greaterThan(T bound) {
        requireNonNull(bound, "bound is null");
        return value -> value.compareTo(bound) > 0;
    }

    /**
     * Passes what comes before {@code bound}.
     *
     * <pre>{@code
     * Lists.filter(List.of(1, 2, 3), Predicates.lessThan(2)); // => [1]
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Predicate<T> lessThan(T bound) {
        requireNonNull(bound, "bound is null");
        return value -> value.compareTo(bound) < 0;
    }

    /**
     * Passes {@code bound} and what comes after it.
     *
     * <pre>{@code
     * Lists.filter(List.of(1, 2, 3), Predicates.atLeast(2)); // => [2, 3]
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Predicate<T> atLeast(T bound) {
        return lessThan(bound).negate();
    }

    /**
     * Passes {@code bound} and what comes before it.
     *
     * <pre>{@code
     * Lists.filter(List.of(1, 2, 3), Predicates.atMost(2)); // => [1, 2]
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Predicate<T> atMost(T bound) {
        return greaterThan(bound).negate();
    }

    /**
     * Passes the multiples of {@code divisor}. A fraction, an infinity or NaN is a multiple of nothing.
     *
     * <pre>{@code
     * Lists.filter(List.of(-3, 4, 9), Predicates.divisibleBy(3)); // => [-3, 9]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code divisor} is 0
     */
    public static <T extends Number> Predicate<T> divisibleBy(long divisor) {
        if (divisor == 0) {
            throw new IllegalArgumentException("divisor must not be 0");
        }
        return value -> Remainders.is(0, value, divisor);
    }

    /**
     * Passes the even whole numbers.
     *
     * <pre>{@code
     * Lists.filter(List.of(-2, 1, 4), Predicates.even()); // => [-2, 4]
     * }</pre>
     */
    public static <T extends Number> Predicate<T> even() {
        return divisibleBy(2);
    }

    /**
     * Passes the odd whole numbers.
     *
     * <pre>{@code
     * Lists.filter(List.of(-3, 2, 5), Predicates.odd()); // => [-3, 5]
     * }</pre>
     */
    public static <T extends Number> Predicate<T> odd() {
        return value -> Remainders.is(1, value, 2);
    }

    private static <T extends @Nullable Object> Predicate<T> anyAnswers(
            boolean answer, Predicate<? super T>[] predicates) {
        List<Predicate<? super T>> copy = Inputs.noNulls(predicates, "predicates");
        return value -> {
            for (Predicate<? super T> predicate : copy) {
                if (predicate.test(value) == answer) {
                    return true;
                }
            }
            return false;
        };
    }
}
