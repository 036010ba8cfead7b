package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.combine.ConcatOp;
import dev.funjvm.iter.internal.operator.lifecycle.SingleUseOp;
import dev.funjvm.iter.internal.operator.slice.DropOp;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.parallel.ParallelTerminal;
import dev.funjvm.iter.internal.parallel.Stretch;
import dev.funjvm.iter.internal.primitive.Lane;
import dev.funjvm.iter.internal.primitive.operator.ChangeLaneOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveDistinctOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveDropWhileOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveFilterOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveFlatMapOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveMapOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitivePeekOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveScanOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveSortedOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveTakeWhileOp;
import dev.funjvm.iter.internal.primitive.operator.PrimitiveZipOp;
import dev.funjvm.iter.internal.primitive.operator.Register;
import dev.funjvm.iter.internal.primitive.operator.ToObjectOp;
import dev.funjvm.iter.internal.primitive.source.PrimitiveArraySource;
import dev.funjvm.iter.internal.primitive.source.PrimitiveIterateSource;
import dev.funjvm.iter.internal.primitive.source.PrimitiveStreamSource;
import dev.funjvm.iter.internal.primitive.source.RangeSource;
import dev.funjvm.iter.internal.primitive.terminal.IntegerMeanTerminal;
import dev.funjvm.iter.internal.primitive.terminal.IntegerSumTerminal;
import dev.funjvm.iter.internal.primitive.terminal.PrimitiveAnyTerminal;
import dev.funjvm.iter.internal.primitive.terminal.PrimitiveFirstTerminal;
import dev.funjvm.iter.internal.primitive.terminal.PrimitiveFoldTerminal;
import dev.funjvm.iter.internal.primitive.terminal.PrimitiveForEachTerminal;
import dev.funjvm.iter.internal.primitive.terminal.PrimitiveReduceTerminal;
import dev.funjvm.iter.internal.primitive.terminal.PrimitiveToArrayTerminal;
import dev.funjvm.iter.internal.primitive.terminal.StatisticsTerminal;
import dev.funjvm.iter.internal.terminal.CountTerminal;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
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

    /** Allocates after the stage is made, which keeps a {@link #flatMap} mapper small enough for the JIT to inline. */
    private static LongSeq over(Stage<Long> stage) {
        return new LongSeq(stage);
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
        return over(new PrimitiveArraySource(elements));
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
        return over(RangeSource.exclusive(from, toExclusive, step));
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
        return over(RangeSource.inclusive(from, toInclusive, step));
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
        return over(new PrimitiveIterateSource(seed, Lane.LONG, next));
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
        return over(new PrimitiveMapOp(stage, Lane.LONG, mapper));
    }

    /**
     * Keeps the elements that pass {@code predicate}.
     *
     * <pre>{@code
     * LongSeq.of(1, -2, 3).filter(n -> n > 0).toArray(); // => [1, 3]
     * }</pre>
     */
    public LongSeq filter(LongPredicate predicate) {
        return over(new PrimitiveFilterOp(stage, Lane.LONG, predicate));
    }

    /**
     * Replaces each element with the elements of a sequence.
     *
     * <pre>{@code
     * LongSeq.of(1, 2).flatMap(n -> LongSeq.of(n, -n)).toArray(); // => [1, -1, 2, -2]
     * }</pre>
     */
    public LongSeq flatMap(LongFunction<LongSeq> mapper) {
        return over(new PrimitiveFlatMapOp<LongSeq>(stage, inner -> inner.stage, Lane.LONG, mapper));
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
        return over(new TakeOp<>(stage, count));
    }

    /**
     * Keeps the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * LongSeq.of(1, 5, 2).takeWhile(n -> n < 3).toArray(); // => [1]
     * }</pre>
     */
    public LongSeq takeWhile(LongPredicate predicate) {
        return over(new PrimitiveTakeWhileOp(stage, Lane.LONG, predicate));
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
        return over(new DropOp<>(stage, count));
    }

    /**
     * Leaves out the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * LongSeq.of(1, 5, 2).dropWhile(n -> n < 3).toArray(); // => [5, 2]
     * }</pre>
     */
    public LongSeq dropWhile(LongPredicate predicate) {
        return over(new PrimitiveDropWhileOp(stage, Lane.LONG, predicate));
    }

    /**
     * Combines the elements at the same position, until either side ends.
     *
     * <pre>{@code
     * LongSeq.of(1, 2, 3).zip(LongSeq.of(10, 20), (a, b) -> a * b).toArray(); // => [10, 40]
     * }</pre>
     */
    public LongSeq zip(LongSeq other, LongBinaryOperator combiner) {
        return over(new PrimitiveZipOp(stage, requireNonNull(other, "other is null").stage, Lane.LONG, combiner));
    }

    /**
     * Gives {@code initial}, and then the result of {@link #fold} after each element.
     *
     * <pre>{@code
     * LongSeq.of(1, 2, 3).scan(0, Long::sum).toArray(); // => [0, 1, 3, 6]
     * }</pre>
     */
    public LongSeq scan(long initial, LongBinaryOperator accumulator) {
        return over(new ConcatOp<>(of(initial).stage, new PrimitiveScanOp(stage, initial, Lane.LONG, accumulator)));
    }

    /**
     * Hands each element to {@code action} as it passes.
     *
     * <pre>{@code
     * List<Long> seen = new ArrayList<>();
     * LongSeq.of(1, 2, 3).peek(seen::add).take(2).count(); // => 2
     * seen; // => [1, 2]
     * }</pre>
     */
    public LongSeq peek(LongConsumer action) {
        return over(new PrimitivePeekOp(stage, Lane.LONG, action));
    }

    /**
     * Keeps the first of equal elements.
     *
     * <pre>{@code
     * LongSeq.of(2, 1, 2, 3).distinct().toArray(); // => [2, 1, 3]
     * }</pre>
     *
     * <p>Holds each distinct element.
     */
    public LongSeq distinct() {
        return over(new PrimitiveDistinctOp(stage, Lane.LONG));
    }

    /**
     * Gives the elements in ascending order.
     *
     * <pre>{@code
     * LongSeq.of(3, 1, 2).sorted().toArray(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds all elements.
     */
    public LongSeq sorted() {
        return over(PrimitiveSortedOp.of(stage, Lane.LONG));
    }

    /**
     * Goes on with the elements of {@code other}.
     *
     * <pre>{@code
     * LongSeq.of(1, 2).concat(LongSeq.of(3)).toArray(); // => [1, 2, 3]
     * }</pre>
     */
    public LongSeq concat(LongSeq other) {
        return over(new ConcatOp<>(stage, requireNonNull(other, "other is null").stage));
    }

    /**
     * Turns each element into an int.
     *
     * <pre>{@code
     * LongSeq.of(1, 7).mapToInt(Long::bitCount).toArray(); // => [1, 3]
     * }</pre>
     */
    public IntSeq mapToInt(LongToIntFunction mapper) {
        return new IntSeq(new ChangeLaneOp(stage, Lane.LONG, Lane.INT, mapper));
    }

    /**
     * Turns each element into a double.
     *
     * <pre>{@code
     * LongSeq.of(150, 25).mapToDouble(cents -> cents / 100.0).toArray(); // => [1.5, 0.25]
     * }</pre>
     */
    public DoubleSeq mapToDouble(LongToDoubleFunction mapper) {
        return new DoubleSeq(new ChangeLaneOp(stage, Lane.LONG, Lane.DOUBLE, mapper));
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
        return new PrimitiveFoldTerminal(initial, Lane.LONG, accumulator).run(stage);
    }

    /**
     * Combines the elements from the left, starting with the first, if there is one.
     *
     * <pre>{@code
     * LongSeq.of(2, 3, 4).reduce((a, b) -> a * b); // => Some(24)
     * LongSeq.of().reduce((a, b) -> a * b); // => None
     * }</pre>
     */
    public Option<Long> reduce(LongBinaryOperator accumulator) {
        return new PrimitiveReduceTerminal(Lane.LONG, accumulator).run(stage);
    }

    /**
     * Adds up the elements.
     *
     * <pre>{@code
     * LongSeq.rangeClosed(1, 100_000).sum(); // => 5000050000
     * }</pre>
     *
     * @throws ArithmeticException if the whole sum does not fit a long; a part of it need not
     */
    public long sum() {
        return Stretch.sum(new IntegerSumTerminal(), stage);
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
     * Returns the least element, if there is one.
     *
     * <pre>{@code
     * LongSeq.of(3, 1, 2).min(); // => Some(1)
     * }</pre>
     */
    public Option<Long> min() {
        return reduce(Math::min);
    }

    /**
     * Returns the greatest element, if there is one.
     *
     * <pre>{@code
     * LongSeq.of(3, 1, 2).max(); // => Some(3)
     * }</pre>
     */
    public Option<Long> max() {
        return reduce(Math::max);
    }

    /**
     * Returns the arithmetic mean, if there is an element. It is right even where {@link #sum} overflows.
     *
     * <pre>{@code
     * LongSeq.of(1, 2).mean(); // => Some(1.5)
     * }</pre>
     */
    public Option<Double> mean() {
        return new IntegerMeanTerminal().run(stage);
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
     * @throws ArithmeticException if the whole sum does not fit a long; a part of it need not
     */
    public LongSummaryStatistics statistics() {
        return StatisticsTerminal.longs(stage);
    }

    /**
     * Returns the first element, if there is one, and draws no more.
     *
     * <pre>{@code
     * LongSeq.of(1, 5, 7).filter(n -> n > 3).first(); // => Some(5)
     * }</pre>
     */
    public Option<Long> first() {
        return new PrimitiveFirstTerminal().run(stage);
    }

    /**
     * Tells whether some element passes {@code predicate}, and stops at the first that does.
     *
     * <pre>{@code
     * LongSeq.of(1, -2).any(n -> n < 0); // => true
     * }</pre>
     */
    public boolean any(LongPredicate predicate) {
        return PrimitiveAnyTerminal.passes(Lane.LONG, predicate).run(stage);
    }

    /**
     * Tells whether every element passes {@code predicate}, and stops at the first that fails.
     *
     * <pre>{@code
     * LongSeq.of(1, -2).all(n -> n > 0); // => false
     * LongSeq.of().all(n -> n > 0); // => true
     * }</pre>
     */
    public boolean all(LongPredicate predicate) {
        return !PrimitiveAnyTerminal.fails(Lane.LONG, predicate).run(stage);
    }

    /**
     * Tells whether no element passes {@code predicate}, and stops at the first that does.
     *
     * <pre>{@code
     * LongSeq.of(1, 2).none(n -> n < 0); // => true
     * }</pre>
     */
    public boolean none(LongPredicate predicate) {
        return !any(predicate);
    }

    /**
     * Returns the elements, boxed, as an unmodifiable list.
     *
     * <pre>{@code
     * LongSeq.range(1, 3).toList(); // => [1, 2]
     * }</pre>
     */
    public List<Long> toList() {
        return boxed().toList();
    }

    /**
     * Returns the elements in a new array.
     *
     * <pre>{@code
     * LongSeq.range(1, 3).toArray(); // => [1, 2]
     * }</pre>
     */
    public long[] toArray() {
        return PrimitiveToArrayTerminal.longs(stage);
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
        new PrimitiveForEachTerminal(Lane.LONG, action).run(stage);
    }

    /**
     * Starts a run that is pulled an element at a time, unboxed. Hold it in a {@code try} to close it early.
     *
     * <pre>{@code
     * try (LongCursor cursor = LongSeq.of(1, 2).pull()) {
     *     cursor.nextLong(); // => 1
     * }
     * }</pre>
     */
    public LongCursor pull() {
        return new LongCursor(stage);
    }

    /**
     * Applies {@code perPart} to stretches of this sequence on all cores, and combines the results in order. It works
     * as {@link Seq#parallel(Function, BiFunction)} does; arrays and ranges are split without copying.
     *
     * <pre>{@code
     * LongSeq.rangeClosed(1, 100_000).map(n -> n * n).parallel(LongSeq::sum, Math::addExact); // => 333338333350000
     * }</pre>
     *
     * <p>If {@code perPart} only sums its stretch, only the whole sum must fit a long, wherever the cuts fall:
     *
     * <pre>{@code
     * LongSeq.of(Long.MAX_VALUE, 1, -1).parallel(LongSeq::sum, Math::addExact); // => 9223372036854775807
     * }</pre>
     */
    public <R extends @Nullable Object> R parallel(
            Function<? super LongSeq, ? extends R> perPart, BiFunction<? super R, ? super R, ? extends R> combine) {
        return this.<R>parallel(ParallelTerminal.allCores(), Threads.executor(), perPart, combine);
    }

    /**
     * Like {@link #parallel(Function, BiFunction)}, on the caller's thread and up to {@code workers - 1} of
     * {@code executor}'s.
     *
     * @throws IllegalArgumentException if {@code workers} is less than 1
     */
    public <R extends @Nullable Object> R parallel(
            int workers,
            Executor executor,
            Function<? super LongSeq, ? extends R> perPart,
            BiFunction<? super R, ? super R, ? extends R> combine) {
        return new ParallelTerminal<Long, R>(workers, executor, LongSeq::new, perPart, combine).run(stage);
    }

    // region Bridges

    /**
     * Returns the elements of {@code stream}. The sequence can be run once, and that run closes the stream.
     *
     * <pre>{@code
     * LongSeq.fromStream(LongStream.iterate(1, n -> n + 1)).take(3).toArray(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>When pulled, it reads through {@link LongStream#iterator}, which holds a whole inner stream of a
     * {@code flatMap}.
     */
    public static LongSeq fromStream(LongStream stream) {
        return over(SingleUseOp.owning(new PrimitiveStreamSource(stream), stream));
    }

    /**
     * Returns a lazy stream over one run. Closing the stream ends the run, which matters after an operation that stops
     * early, such as {@code findFirst}.
     *
     * <pre>{@code
     * try (LongStream naturals = LongSeq.iterate(1, n -> n + 1).toStream()) {
     *     naturals.limit(3).sum(); // => 6
     * }
     * }</pre>
     */
    public LongStream toStream() {
        return Register.unload(new Seq<>(Register.carrying(stage)).toStream());
    }

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "LongSeq(...)";
    }
}
