package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.combine.ConcatOp;
import dev.funjvm.iter.internal.operator.slice.DropOp;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.primitive.DoubleRange;
import dev.funjvm.iter.internal.primitive.Gather;
import dev.funjvm.iter.internal.primitive.Lane;
import dev.funjvm.iter.internal.primitive.PrimitiveArraySource;
import dev.funjvm.iter.internal.primitive.PrimitiveFilterOp;
import dev.funjvm.iter.internal.primitive.PrimitiveFlatMapOp;
import dev.funjvm.iter.internal.primitive.PrimitiveFold;
import dev.funjvm.iter.internal.primitive.PrimitiveForEach;
import dev.funjvm.iter.internal.primitive.PrimitiveIterateSource;
import dev.funjvm.iter.internal.primitive.PrimitiveMapOp;
import dev.funjvm.iter.internal.primitive.PrimitiveScanOp;
import dev.funjvm.iter.internal.primitive.PrimitiveTakeWhileOp;
import dev.funjvm.iter.internal.primitive.PrimitiveZipOp;
import dev.funjvm.iter.internal.primitive.ToObjectOp;
import dev.funjvm.iter.internal.terminal.CountTerminal;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence of {@code double}s that never boxes them. It keeps the {@linkplain dev.funjvm.iter contract} of
 * {@link Seq} and has its most used operators; {@link #boxed} leads to the rest.
 */
public final class DoubleSeq {
    final Stage<Long> stage;

    DoubleSeq(Stage<Long> stage) {
        this.stage = stage;
    }

    // region Sources

    /**
     * Returns a sequence of the given elements.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2).toArray(); // => [1.0, 2.0]
     * }</pre>
     */
    public static DoubleSeq of(double... elements) {
        return from(requireNonNull(elements, "elements is null").clone());
    }

    /**
     * Returns a sequence that reads {@code elements} afresh on each run, without copying them.
     *
     * <pre>{@code
     * double[] readings = {1, 2};
     * DoubleSeq live = DoubleSeq.from(readings);
     * readings[0] = 5;
     * live.sum(); // => 7.0
     * }</pre>
     */
    public static DoubleSeq from(double[] elements) {
        return new DoubleSeq(new PrimitiveArraySource(elements));
    }

    /**
     * Counts up by one from {@code from} to just before {@code toExclusive}.
     *
     * <pre>{@code
     * DoubleSeq.range(0, 3).toArray(); // => [0.0, 1.0, 2.0]
     * }</pre>
     */
    public static DoubleSeq range(double from, double toExclusive) {
        return range(from, toExclusive, 1);
    }

    /**
     * Counts by {@code step}, down if it is negative. Rounding errors do not add up from one element to the next.
     *
     * <pre>{@code
     * DoubleSeq.range(1, 0, -0.25).toArray(); // => [1.0, 0.75, 0.5, 0.25]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code step} is 0, an argument is NaN, or one other than the end is infinite
     */
    public static DoubleSeq range(double from, double toExclusive, double step) {
        return new DoubleSeq(new DoubleRange(from, toExclusive, step).stage());
    }

    /**
     * Returns the endless sequence of {@code seed}, {@code next(seed)}, {@code next(next(seed))} and so on.
     *
     * <pre>{@code
     * DoubleSeq.iterate(1, n -> n * 3).take(3).toArray(); // => [1.0, 3.0, 9.0]
     * }</pre>
     */
    public static DoubleSeq iterate(double seed, DoubleUnaryOperator next) {
        return new DoubleSeq(new PrimitiveIterateSource(Lane.bits(seed), Lane.DOUBLE, next));
    }

    // region Operators

    /**
     * Transforms each element.
     *
     * <pre>{@code
     * DoubleSeq.of(2, 3).map(n -> n * n).toArray(); // => [4.0, 9.0]
     * }</pre>
     */
    public DoubleSeq map(DoubleUnaryOperator mapper) {
        return new DoubleSeq(new PrimitiveMapOp(stage, Lane.DOUBLE, mapper));
    }

    /**
     * Keeps the elements that pass {@code predicate}.
     *
     * <pre>{@code
     * DoubleSeq.of(1, -2, 3).filter(n -> n > 0).toArray(); // => [1.0, 3.0]
     * }</pre>
     */
    public DoubleSeq filter(DoublePredicate predicate) {
        return new DoubleSeq(new PrimitiveFilterOp(stage, Lane.DOUBLE, predicate));
    }

    /**
     * Replaces each element with the elements of a sequence.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2).flatMap(n -> DoubleSeq.of(n, -n)).toArray(); // => [1.0, -1.0, 2.0, -2.0]
     * }</pre>
     */
    public DoubleSeq flatMap(DoubleFunction<DoubleSeq> mapper) {
        return new DoubleSeq(new PrimitiveFlatMapOp<DoubleSeq>(stage, inner -> inner.stage, Lane.DOUBLE, mapper));
    }

    /**
     * Keeps the first {@code count} elements, and draws no more.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2, 3).take(2).toArray(); // => [1.0, 2.0]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public DoubleSeq take(long count) {
        return new DoubleSeq(new TakeOp<>(stage, count));
    }

    /**
     * Keeps the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 5, 2).takeWhile(n -> n < 3).toArray(); // => [1.0]
     * }</pre>
     */
    public DoubleSeq takeWhile(DoublePredicate predicate) {
        return new DoubleSeq(new PrimitiveTakeWhileOp(stage, Lane.DOUBLE, predicate));
    }

    /**
     * Leaves out the first {@code count} elements.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2, 3).drop(2).toArray(); // => [3.0]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public DoubleSeq drop(long count) {
        return new DoubleSeq(new DropOp<>(stage, count));
    }

    /**
     * Combines the elements at the same position, until either side ends.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2, 3).zip(DoubleSeq.of(10, 20), (a, b) -> a * b).toArray(); // => [10.0, 40.0]
     * }</pre>
     */
    public DoubleSeq zip(DoubleSeq other, DoubleBinaryOperator combiner) {
        return new DoubleSeq(
                new PrimitiveZipOp(stage, requireNonNull(other, "other is null").stage, Lane.DOUBLE, combiner));
    }

    /**
     * Gives {@code initial}, and then the result of {@link #fold} after each element.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2, 3).scan(0, Double::sum).toArray(); // => [0.0, 1.0, 3.0, 6.0]
     * }</pre>
     */
    public DoubleSeq scan(double initial, DoubleBinaryOperator accumulator) {
        return new DoubleSeq(new ConcatOp<>(
                of(initial).stage, new PrimitiveScanOp(stage, Lane.bits(initial), Lane.DOUBLE, accumulator)));
    }

    /**
     * Turns each element into an object.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2).mapToObj(n -> "#" + n).toList(); // => [#1.0, #2.0]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> mapToObj(DoubleFunction<? extends R> mapper) {
        return new Seq<>(new ToObjectOp<R>(stage, Lane.DOUBLE, mapper));
    }

    /**
     * Boxes the elements, which opens up all of {@link Seq}.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2, 3).boxed().chunk(2).toList(); // => [[1.0, 2.0], [3.0]]
     * }</pre>
     */
    public Seq<Double> boxed() {
        return mapToObj(Double::valueOf);
    }

    // region Terminals

    /**
     * Combines the elements from the left, starting with {@code initial}.
     *
     * <pre>{@code
     * DoubleSeq.of(2, 3, 4).fold(1, (product, n) -> product * n); // => 24.0
     * }</pre>
     */
    public double fold(double initial, DoubleBinaryOperator accumulator) {
        return Lane.real(new PrimitiveFold(Lane.bits(initial), Lane.DOUBLE, accumulator).run(stage));
    }

    /**
     * Adds up the elements, compensating for rounding errors.
     *
     * <pre>{@code
     * DoubleSeq.iterate(0.1, same -> same).take(10).sum(); // => 1.0
     * }</pre>
     */
    public double sum() {
        return statistics().getSum();
    }

    /**
     * Counts the elements by running the whole pipeline.
     *
     * <pre>{@code
     * DoubleSeq.range(0, 5).count(); // => 5
     * }</pre>
     */
    public long count() {
        return new CountTerminal<Long>().run(stage);
    }

    /**
     * Returns the count, sum, least, greatest and mean in one pass.
     *
     * <pre>{@code
     * DoubleSummaryStatistics statistics = DoubleSeq.of(1, 2, 6).statistics();
     * statistics.getMax(); // => 6.0
     * statistics.getAverage(); // => 3.0
     * }</pre>
     */
    public DoubleSummaryStatistics statistics() {
        return Gather.doubleStatistics(stage);
    }

    /**
     * Returns the elements in a new array.
     *
     * <pre>{@code
     * DoubleSeq.range(1, 3).toArray(); // => [1.0, 2.0]
     * }</pre>
     */
    public double[] toArray() {
        return Gather.doubles(stage);
    }

    /**
     * Hands each element to {@code action}.
     *
     * <pre>{@code
     * List<Double> seen = new ArrayList<>();
     * DoubleSeq.of(1, 2).forEach(seen::add);
     * seen; // => [1.0, 2.0]
     * }</pre>
     */
    public void forEach(DoubleConsumer action) {
        new PrimitiveForEach(Lane.DOUBLE, action).run(stage);
    }

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "DoubleSeq(...)";
    }
}
