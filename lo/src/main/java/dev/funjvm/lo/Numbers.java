package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.Frequencies;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.mo.Option;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Helpers for ranges, bounds and statistics. A whole-number result that does not fit throws
 * {@link ArithmeticException}, and a NaN among doubles makes the result NaN.
 */
public final class Numbers {
    private Numbers() {}

    /**
     * Returns the numbers from {@code from} up to, but not including, {@code toExclusive}.
     *
     * <pre>{@code
     * Numbers.range(0, 4); // => [0, 1, 2, 3]
     * Numbers.range(10, 0, -4); // => [10, 6, 2]
     * Numbers.range(0.0, 1.0, 0.25); // => [0.0, 0.25, 0.5, 0.75]
     * }</pre>
     */
    public static List<Integer> range(int from, int toExclusive) {
        return range(from, toExclusive, 1);
    }

    /** Returns a range that moves by {@code step}; it is empty if the step is 0 or leads away from the end. */
    public static List<Integer> range(int from, int toExclusive, int step) {
        return step == 0
                ? Collections.emptyList()
                : IntSeq.range(from, toExclusive, step).boxed().toList();
    }

    /** Like {@link #range(int, int, int)}, for longs. */
    public static List<Long> range(long from, long toExclusive, long step) {
        return step == 0
                ? Collections.emptyList()
                : LongSeq.range(from, toExclusive, step).boxed().toList();
    }

    /** Like {@link #range(int, int, int)}, for finite doubles. */
    public static List<Double> range(double from, double toExclusive, double step) {
        if (!Double.isFinite(toExclusive)) {
            throw new IllegalArgumentException("toExclusive must be finite, but is " + toExclusive);
        }
        return step == 0
                ? Collections.emptyList()
                : DoubleSeq.range(from, toExclusive, step).boxed().toList();
    }

    /**
     * Returns {@code value}, or the nearer bound if it lies outside them.
     *
     * <pre>{@code
     * Numbers.clamp(120, 0, 100); // => 100
     * Numbers.clamp(Duration.ZERO, Duration.ofSeconds(1), Duration.ofMinutes(1)); // => PT1S
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code min} is greater than {@code max}
     */
    public static int clamp(int value, int min, int max) {
        return (int) clamp((long) value, min, max);
    }

    /** Like {@link #clamp(int, int, int)}, for longs. */
    public static long clamp(long value, long min, long max) {
        if (min > max) {
            throw emptyInterval(min, max);
        }
        return Math.min(max, Math.max(min, value));
    }

    /** Like {@link #clamp(int, int, int)}, for doubles. A NaN value stays NaN, and a NaN bound is refused. */
    public static double clamp(double value, double min, double max) {
        if (!(min <= max)) {
            throw emptyInterval(min, max);
        }
        return Math.min(max, Math.max(min, value));
    }

    /** Like {@link #clamp(int, int, int)}, for any values with a natural order. */
    public static <T extends Comparable<? super T>> T clamp(T value, T min, T max) {
        requireNonNull(value, "value is null");
        if (requireNonNull(min, "min is null").compareTo(requireNonNull(max, "max is null")) > 0) {
            throw emptyInterval(min, max);
        }
        if (value.compareTo(min) < 0) {
            return min;
        }
        return value.compareTo(max) > 0 ? max : value;
    }

    /**
     * Adds up a whole number taken from each element.
     *
     * <pre>{@code
     * Numbers.sumLong(List.of(Integer.MAX_VALUE, 1), n -> n); // => 2147483648
     * }</pre>
     */
    public static <T extends @Nullable Object> long sumLong(
            Iterable<? extends T> elements, ToLongFunction<? super T> mapper) {
        return Seq.<T>from(elements).sumLong(mapper);
    }

    /**
     * Adds up a double taken from each element.
     *
     * <pre>{@code
     * Numbers.sumDouble(List.of("1.5", "2"), Double::parseDouble); // => 3.5
     * }</pre>
     */
    public static <T extends @Nullable Object> double sumDouble(
            Iterable<? extends T> elements, ToDoubleFunction<? super T> mapper) {
        return Seq.<T>from(elements).sumDouble(mapper);
    }

    /**
     * Multiplies a whole number taken from each element; no elements give 1.
     *
     * <pre>{@code
     * Numbers.productLong(List.of(2, 3, 4), n -> n); // => 24
     * }</pre>
     */
    public static <T extends @Nullable Object> long productLong(
            Iterable<? extends T> elements, ToLongFunction<? super T> mapper) {
        return Seq.<T>from(elements).productLong(mapper);
    }

    /**
     * Multiplies a double taken from each element; no elements give 1.
     *
     * <pre>{@code
     * Numbers.productDouble(List.of(0.5, 0.5), chance -> chance); // => 0.25
     * }</pre>
     */
    public static <T extends @Nullable Object> double productDouble(
            Iterable<? extends T> elements, ToDoubleFunction<? super T> mapper) {
        requireNonNull(mapper, "mapper is null");
        return Seq.<T>from(elements).<Double>fold(1.0, (product, element) -> product * mapper.applyAsDouble(element));
    }

    /**
     * Returns the arithmetic mean, computed in doubles, if there are any numbers.
     *
     * <pre>{@code
     * Numbers.mean(List.of(1, 2)); // => Some(1.5)
     * Numbers.mean(List.of("a", "bcd"), String::length); // => Some(2.0)
     * }</pre>
     */
    public static Option<Double> mean(Iterable<? extends Number> numbers) {
        return doubles(numbers).mean(number -> number);
    }

    /** Returns the mean of a number taken from each element. */
    public static <T extends @Nullable Object> Option<Double> mean(
            Iterable<? extends T> elements, ToDoubleFunction<? super T> mapper) {
        return Seq.<T>from(elements).mean(mapper);
    }

    /**
     * Returns the least of the numbers as a double. Unlike {@link Find#min}, it lets any NaN decide.
     *
     * <pre>{@code
     * Numbers.min(List.of(2.0, 1.0)); // => Some(1.0)
     * Numbers.min(List.of(1.0, Double.NaN)); // => Some(NaN)
     * }</pre>
     */
    public static Option<Double> min(Iterable<? extends Number> numbers) {
        return doubles(numbers).reduce(Math::min);
    }

    /**
     * Returns the greatest of the numbers as a double; any NaN decides. For other types, see {@link Find#max}.
     *
     * <pre>{@code
     * Numbers.max(List.of(2.0, 1.0)); // => Some(2.0)
     * }</pre>
     */
    public static Option<Double> max(Iterable<? extends Number> numbers) {
        return doubles(numbers).reduce(Math::max);
    }

    /**
     * Returns the most frequent values, in the order in which they reach the highest count.
     *
     * <pre>{@code
     * Numbers.mode(List.of(1, 2, 2, 3, 1)); // => [2, 1]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> mode(Iterable<? extends T> elements) {
        return Frequencies.<T>mode(elements);
    }

    private static Seq<Double> doubles(Iterable<? extends Number> numbers) {
        return Inputs.<Number>seq(numbers, "numbers")
                .map(number -> requireNonNull(number, "a number is null").doubleValue());
    }

    private static IllegalArgumentException emptyInterval(Object min, Object max) {
        return new IllegalArgumentException("min must be at most max, but min is " + min + " and max is " + max);
    }
}
