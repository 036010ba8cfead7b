package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.combine.ConcatOp;
import dev.funjvm.iter.internal.operator.slice.DropOp;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.primitive.Gather;
import dev.funjvm.iter.internal.primitive.IntegerSum;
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
import dev.funjvm.iter.internal.primitive.RangeSource;
import dev.funjvm.iter.internal.primitive.ToObjectOp;
import dev.funjvm.iter.internal.terminal.CountTerminal;
import java.util.IntSummaryStatistics;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence of {@code int}s that never boxes them. It keeps the {@linkplain dev.funjvm.iter contract} of
 * {@link Seq} and has its most used operators; {@link #boxed} leads to the rest.
 */
public final class IntSeq {
    final Stage<Long> stage;

    IntSeq(Stage<Long> stage) {
        this.stage = stage;
    }

    // region Sources

    /**
     * Returns a sequence of the given elements.
     *
     * <pre>{@code
     * IntSeq.of(1, 2).toArray(); // => [1, 2]
     * }</pre>
     */
    public static IntSeq of(int... elements) {
        return from(requireNonNull(elements, "elements is null").clone());
    }

    /**
     * Returns a sequence that reads {@code elements} afresh on each run, without copying them.
     *
     * <pre>{@code
     * int[] readings = {1, 2};
     * IntSeq live = IntSeq.from(readings);
     * readings[0] = 5;
     * live.sum(); // => 7
     * }</pre>
     */
    public static IntSeq from(int[] elements) {
        return new IntSeq(new PrimitiveArraySource(elements));
    }

    /**
     * Counts up by one from {@code from} to just before {@code toExclusive}.
     *
     * <pre>{@code
     * IntSeq.range(0, 3).toArray(); // => [0, 1, 2]
     * }</pre>
     */
    public static IntSeq range(int from, int toExclusive) {
        return range(from, toExclusive, 1);
    }

    /**
     * Counts by {@code step}, down if it is negative. A step that leads away from the end gives no element.
     *
     * <pre>{@code
     * IntSeq.range(10, 0, -3).toArray(); // => [10, 7, 4, 1]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code step} is 0
     */
    public static IntSeq range(int from, int toExclusive, int step) {
        return new IntSeq(RangeSource.exclusive(from, toExclusive, step));
    }

    /**
     * Counts up by one from {@code from} to {@code toInclusive}.
     *
     * <pre>{@code
     * IntSeq.rangeClosed(1, 3).toArray(); // => [1, 2, 3]
     * }</pre>
     */
    public static IntSeq rangeClosed(int from, int toInclusive) {
        return rangeClosed(from, toInclusive, 1);
    }

    /**
     * Counts by {@code step}, down if it is negative, and includes {@code toInclusive} if a step lands on it.
     *
     * @throws IllegalArgumentException if {@code step} is 0
     */
    public static IntSeq rangeClosed(int from, int toInclusive, int step) {
        return new IntSeq(RangeSource.inclusive(from, toInclusive, step));
    }

    /**
     * Counts up by one without end. A run throws {@link ArithmeticException} rather than wrap around.
     *
     * <pre>{@code
     * IntSeq.counter(7).take(3).toArray(); // => [7, 8, 9]
     * }</pre>
     */
    public static IntSeq counter(int from) {
        return iterate(from, Math::incrementExact);
    }

    /**
     * Like {@link #counter(int)}, counting by {@code step}.
     */
    public static IntSeq counter(int from, int step) {
        return iterate(from, n -> Math.addExact(n, step));
    }

    /**
     * Returns the endless sequence of {@code seed}, {@code next(seed)}, {@code next(next(seed))} and so on.
     *
     * <pre>{@code
     * IntSeq.iterate(1, n -> n * 3).take(3).toArray(); // => [1, 3, 9]
     * }</pre>
     */
    public static IntSeq iterate(int seed, IntUnaryOperator next) {
        return new IntSeq(new PrimitiveIterateSource(seed, Lane.INT, next));
    }

    // region Operators

    /**
     * Transforms each element.
     *
     * <pre>{@code
     * IntSeq.of(2, 3).map(n -> n * n).toArray(); // => [4, 9]
     * }</pre>
     */
    public IntSeq map(IntUnaryOperator mapper) {
        return new IntSeq(new PrimitiveMapOp(stage, Lane.INT, mapper));
    }

    /**
     * Keeps the elements that pass {@code predicate}.
     *
     * <pre>{@code
     * IntSeq.of(1, -2, 3).filter(n -> n > 0).toArray(); // => [1, 3]
     * }</pre>
     */
    public IntSeq filter(IntPredicate predicate) {
        return new IntSeq(new PrimitiveFilterOp(stage, Lane.INT, predicate));
    }

    /**
     * Replaces each element with the elements of a sequence.
     *
     * <pre>{@code
     * IntSeq.of(1, 2).flatMap(n -> IntSeq.of(n, -n)).toArray(); // => [1, -1, 2, -2]
     * }</pre>
     */
    public IntSeq flatMap(IntFunction<IntSeq> mapper) {
        return new IntSeq(new PrimitiveFlatMapOp<IntSeq>(stage, inner -> inner.stage, Lane.INT, mapper));
    }

    /**
     * Keeps the first {@code count} elements, and draws no more.
     *
     * <pre>{@code
     * IntSeq.of(1, 2, 3).take(2).toArray(); // => [1, 2]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public IntSeq take(long count) {
        return new IntSeq(new TakeOp<>(stage, count));
    }

    /**
     * Keeps the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * IntSeq.of(1, 5, 2).takeWhile(n -> n < 3).toArray(); // => [1]
     * }</pre>
     */
    public IntSeq takeWhile(IntPredicate predicate) {
        return new IntSeq(new PrimitiveTakeWhileOp(stage, Lane.INT, predicate));
    }

    /**
     * Leaves out the first {@code count} elements.
     *
     * <pre>{@code
     * IntSeq.of(1, 2, 3).drop(2).toArray(); // => [3]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public IntSeq drop(long count) {
        return new IntSeq(new DropOp<>(stage, count));
    }

    /**
     * Combines the elements at the same position, until either side ends.
     *
     * <pre>{@code
     * IntSeq.of(1, 2, 3).zip(IntSeq.of(10, 20), (a, b) -> a * b).toArray(); // => [10, 40]
     * }</pre>
     */
    public IntSeq zip(IntSeq other, IntBinaryOperator combiner) {
        return new IntSeq(new PrimitiveZipOp(stage, requireNonNull(other, "other is null").stage, Lane.INT, combiner));
    }

    /**
     * Gives {@code initial}, and then the result of {@link #fold} after each element.
     *
     * <pre>{@code
     * IntSeq.of(1, 2, 3).scan(0, Integer::sum).toArray(); // => [0, 1, 3, 6]
     * }</pre>
     */
    public IntSeq scan(int initial, IntBinaryOperator accumulator) {
        return new IntSeq(
                new ConcatOp<>(of(initial).stage, new PrimitiveScanOp(stage, initial, Lane.INT, accumulator)));
    }

    /**
     * Turns each element into an object.
     *
     * <pre>{@code
     * IntSeq.of(1, 2).mapToObj(n -> "#" + n).toList(); // => [#1, #2]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> mapToObj(IntFunction<? extends R> mapper) {
        return new Seq<>(new ToObjectOp<R>(stage, Lane.INT, mapper));
    }

    /**
     * Boxes the elements, which opens up all of {@link Seq}.
     *
     * <pre>{@code
     * IntSeq.of(1, 2, 3).boxed().chunk(2).toList(); // => [[1, 2], [3]]
     * }</pre>
     */
    public Seq<Integer> boxed() {
        return mapToObj(Integer::valueOf);
    }

    /**
     * Widens the elements to longs.
     *
     * <pre>{@code
     * IntSeq.of(100_000).asLongSeq().map(n -> n * n).sum(); // => 10000000000
     * }</pre>
     */
    public LongSeq asLongSeq() {
        return new LongSeq(stage);
    }

    /**
     * Turns each element into the nearest double.
     *
     * <pre>{@code
     * IntSeq.of(1, 3).asDoubleSeq().map(n -> n / 2).toArray(); // => [0.5, 1.5]
     * }</pre>
     */
    public DoubleSeq asDoubleSeq() {
        return asLongSeq().asDoubleSeq();
    }

    // region Terminals

    /**
     * Combines the elements from the left, starting with {@code initial}.
     *
     * <pre>{@code
     * IntSeq.of(2, 3, 4).fold(1, (product, n) -> product * n); // => 24
     * }</pre>
     */
    public int fold(int initial, IntBinaryOperator accumulator) {
        return new PrimitiveFold(initial, Lane.INT, accumulator).run(stage).intValue();
    }

    /**
     * Adds up the elements, as a long.
     *
     * <pre>{@code
     * IntSeq.rangeClosed(1, 100_000).sum(); // => 5000050000
     * }</pre>
     *
     * @throws ArithmeticException if the sum overflows a long
     */
    public long sum() {
        return new IntegerSum().run(stage);
    }

    /**
     * Counts the elements by running the whole pipeline.
     *
     * <pre>{@code
     * IntSeq.range(0, 5).count(); // => 5
     * }</pre>
     */
    public long count() {
        return new CountTerminal<Long>().run(stage);
    }

    /**
     * Returns the count, sum, least, greatest and mean in one pass.
     *
     * <pre>{@code
     * IntSummaryStatistics statistics = IntSeq.of(1, 2, 6).statistics();
     * statistics.getMax(); // => 6
     * statistics.getAverage(); // => 3.0
     * }</pre>
     *
     * @throws ArithmeticException if the sum overflows a long
     */
    public IntSummaryStatistics statistics() {
        return Gather.intStatistics(stage);
    }

    /**
     * Returns the elements in a new array.
     *
     * <pre>{@code
     * IntSeq.range(1, 3).toArray(); // => [1, 2]
     * }</pre>
     */
    public int[] toArray() {
        return Gather.ints(stage);
    }

    /**
     * Hands each element to {@code action}.
     *
     * <pre>{@code
     * List<Integer> seen = new ArrayList<>();
     * IntSeq.of(1, 2).forEach(seen::add);
     * seen; // => [1, 2]
     * }</pre>
     */
    public void forEach(IntConsumer action) {
        new PrimitiveForEach(Lane.INT, action).run(stage);
    }

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "IntSeq(...)";
    }
}
