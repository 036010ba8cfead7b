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
import java.util.LongSummaryStatistics;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence of {@code long}s that never boxes them. It keeps the {@linkplain dev.funjvm.iter contract} of
 * {@link Seq} and has its most used operators; {@link #boxed} leads to the rest.
 */
public final class LongSeq {
    final Stage<Long> stage;

    LongSeq(Stage<Long> stage) {
        this.stage = stage;
    }

    // region Sources

    /**
     * Returns a sequence of the given elements.
     *
     * <pre>{@code
     * LongSeq.of(1, 2).toArray(); // => [1, 2]
     * }</pre>
     */
    public static LongSeq of(long... elements) {
        return from(requireNonNull(elements, "elements is null").clone());
    }

    /**
     * Returns a sequence that reads {@code elements} afresh on each run, without copying them.
     *
     * <pre>{@code
     * long[] readings = {1, 2};
     * LongSeq live = LongSeq.from(readings);
     * readings[0] = 5;
     * live.sum(); // => 7
     * }</pre>
     */
    public static LongSeq from(long[] elements) {
        return new LongSeq(new PrimitiveArraySource(elements));
    }

    /**
     * Counts up by one from {@code from} to just before {@code toExclusive}.
     *
     * <pre>{@code
     * LongSeq.range(0, 3).toArray(); // => [0, 1, 2]
     * }</pre>
     */
    public static LongSeq range(long from, long toExclusive) {
        return range(from, toExclusive, 1);
    }

    /**
     * Counts by {@code step}, down if it is negative. A step that leads away from the end gives no element.
     *
     * <pre>{@code
     * LongSeq.range(10, 0, -3).toArray(); // => [10, 7, 4, 1]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code step} is 0
     */
    public static LongSeq range(long from, long toExclusive, long step) {
        return new LongSeq(RangeSource.exclusive(from, toExclusive, step));
    }

    /**
     * Counts up by one from {@code from} to {@code toInclusive}.
     *
     * <pre>{@code
     * LongSeq.rangeClosed(1, 3).toArray(); // => [1, 2, 3]
     * }</pre>
     */
    public static LongSeq rangeClosed(long from, long toInclusive) {
        return rangeClosed(from, toInclusive, 1);
    }

    /**
     * Counts by {@code step}, down if it is negative, and includes {@code toInclusive} if a step lands on it.
     *
     * @throws IllegalArgumentException if {@code step} is 0
     */
    public static LongSeq rangeClosed(long from, long toInclusive, long step) {
        return new LongSeq(RangeSource.inclusive(from, toInclusive, step));
    }

    /**
     * Counts up by one without end. A run throws {@link ArithmeticException} rather than wrap around.
     *
     * <pre>{@code
     * LongSeq.counter(7).take(3).toArray(); // => [7, 8, 9]
     * }</pre>
     */
    public static LongSeq counter(long from) {
        return iterate(from, Math::incrementExact);
    }

    /**
     * Like {@link #counter(long)}, counting by {@code step}.
     */
    public static LongSeq counter(long from, long step) {
        return iterate(from, n -> Math.addExact(n, step));
    }

    /**
     * Returns the endless sequence of {@code seed}, {@code next(seed)}, {@code next(next(seed))} and so on.
     *
     * <pre>{@code
     * LongSeq.iterate(1, n -> n * 3).take(3).toArray(); // => [1, 3, 9]
     * }</pre>
     */
    public static LongSeq iterate(long seed, LongUnaryOperator next) {
        return new LongSeq(new PrimitiveIterateSource(seed, Lane.LONG, next));
    }

    // region Operators

    /**
     * Transforms each element.
     *
     * <pre>{@code
     * LongSeq.of(2, 3).map(n -> n * n).toArray(); // => [4, 9]
     * }</pre>
     */
    public LongSeq map(LongUnaryOperator mapper) {
        return new LongSeq(new PrimitiveMapOp(stage, Lane.LONG, mapper));
    }

    /**
     * Keeps the elements that pass {@code predicate}.
     *
     * <pre>{@code
     * LongSeq.of(1, -2, 3).filter(n -> n > 0).toArray(); // => [1, 3]
     * }</pre>
     */
    public LongSeq filter(LongPredicate predicate) {
        return new LongSeq(new PrimitiveFilterOp(stage, Lane.LONG, predicate));
    }

    /**
     * Replaces each element with the elements of a sequence.
     *
     * <pre>{@code
     * LongSeq.of(1, 2).flatMap(n -> LongSeq.of(n, -n)).toArray(); // => [1, -1, 2, -2]
     * }</pre>
     */
    public LongSeq flatMap(LongFunction<LongSeq> mapper) {
        return new LongSeq(new PrimitiveFlatMapOp<LongSeq>(stage, inner -> inner.stage, Lane.LONG, mapper));
    }

    /**
     * Keeps the first {@code count} elements, and draws no more.
     *
     * <pre>{@code
     * LongSeq.of(1, 2, 3).take(2).toArray(); // => [1, 2]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public LongSeq take(long count) {
        return new LongSeq(new TakeOp<>(stage, count));
    }

    /**
     * Keeps the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * LongSeq.of(1, 5, 2).takeWhile(n -> n < 3).toArray(); // => [1]
     * }</pre>
     */
    public LongSeq takeWhile(LongPredicate predicate) {
        return new LongSeq(new PrimitiveTakeWhileOp(stage, Lane.LONG, predicate));
    }

    /**
     * Leaves out the first {@code count} elements.
     *
     * <pre>{@code
     * LongSeq.of(1, 2, 3).drop(2).toArray(); // => [3]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public LongSeq drop(long count) {
        return new LongSeq(new DropOp<>(stage, count));
    }

    /**
     * Combines the elements at the same position, until either side ends.
     *
     * <pre>{@code
     * LongSeq.of(1, 2, 3).zip(LongSeq.of(10, 20), (a, b) -> a * b).toArray(); // => [10, 40]
     * }</pre>
     */
    public LongSeq zip(LongSeq other, LongBinaryOperator combiner) {
        return new LongSeq(
                new PrimitiveZipOp(stage, requireNonNull(other, "other is null").stage, Lane.LONG, combiner));
    }

    /**
     * Gives {@code initial}, and then the result of {@link #fold} after each element.
     *
     * <pre>{@code
     * LongSeq.of(1, 2, 3).scan(0, Long::sum).toArray(); // => [0, 1, 3, 6]
     * }</pre>
     */
    public LongSeq scan(long initial, LongBinaryOperator accumulator) {
        return new LongSeq(
                new ConcatOp<>(of(initial).stage, new PrimitiveScanOp(stage, initial, Lane.LONG, accumulator)));
    }

    /**
     * Turns each element into an object.
     *
     * <pre>{@code
     * LongSeq.of(1, 2).mapToObj(n -> "#" + n).toList(); // => [#1, #2]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> mapToObj(LongFunction<? extends R> mapper) {
        return new Seq<>(new ToObjectOp<R>(stage, Lane.LONG, mapper));
    }

    /**
     * Boxes the elements, which opens up all of {@link Seq}.
     *
     * <pre>{@code
     * LongSeq.of(1, 2, 3).boxed().chunk(2).toList(); // => [[1, 2], [3]]
     * }</pre>
     */
    public Seq<Long> boxed() {
        return mapToObj(Long::valueOf);
    }

    /**
     * Turns each element into the nearest double.
     *
     * <pre>{@code
     * LongSeq.of(1, 3).asDoubleSeq().map(n -> n / 2).toArray(); // => [0.5, 1.5]
     * }</pre>
     */
    public DoubleSeq asDoubleSeq() {
        return new DoubleSeq(map(n -> Lane.bits((double) n)).stage);
    }

    // region Terminals

    /**
     * Combines the elements from the left, starting with {@code initial}.
     *
     * <pre>{@code
     * LongSeq.of(2, 3, 4).fold(1, (product, n) -> product * n); // => 24
     * }</pre>
     */
    public long fold(long initial, LongBinaryOperator accumulator) {
        return new PrimitiveFold(initial, Lane.LONG, accumulator).run(stage);
    }

    /**
     * Adds up the elements.
     *
     * <pre>{@code
     * LongSeq.rangeClosed(1, 100_000).sum(); // => 5000050000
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
     * LongSeq.range(0, 5).count(); // => 5
     * }</pre>
     */
    public long count() {
        return new CountTerminal<Long>().run(stage);
    }

    /**
     * Returns the count, sum, least, greatest and mean in one pass.
     *
     * <pre>{@code
     * LongSummaryStatistics statistics = LongSeq.of(1, 2, 6).statistics();
     * statistics.getMax(); // => 6
     * statistics.getAverage(); // => 3.0
     * }</pre>
     *
     * @throws ArithmeticException if the sum overflows a long
     */
    public LongSummaryStatistics statistics() {
        return Gather.longStatistics(stage);
    }

    /**
     * Returns the elements in a new array.
     *
     * <pre>{@code
     * LongSeq.range(1, 3).toArray(); // => [1, 2]
     * }</pre>
     */
    public long[] toArray() {
        return Gather.longs(stage);
    }

    /**
     * Hands each element to {@code action}.
     *
     * <pre>{@code
     * List<Long> seen = new ArrayList<>();
     * LongSeq.of(1, 2).forEach(seen::add);
     * seen; // => [1, 2]
     * }</pre>
     */
    public void forEach(LongConsumer action) {
        new PrimitiveForEach(Lane.LONG, action).run(stage);
    }

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "LongSeq(...)";
    }
}
