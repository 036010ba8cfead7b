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
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

    /** Allocates after the stage is made, which keeps a {@link #flatMap} mapper small enough for the JIT to inline. */
    private static IntSeq over(Stage<Long> stage) {
        return new IntSeq(stage);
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
        return over(new PrimitiveArraySource(elements));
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
        return over(RangeSource.exclusive(from, toExclusive, step));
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
        return over(RangeSource.inclusive(from, toInclusive, step));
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
        return over(new PrimitiveIterateSource(seed, Lane.INT, next));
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
        return over(new PrimitiveMapOp(stage, Lane.INT, mapper));
    }

    /**
     * Keeps the elements that pass {@code predicate}.
     *
     * <pre>{@code
     * IntSeq.of(1, -2, 3).filter(n -> n > 0).toArray(); // => [1, 3]
     * }</pre>
     */
    public IntSeq filter(IntPredicate predicate) {
        return over(new PrimitiveFilterOp(stage, Lane.INT, predicate));
    }

    /**
     * Replaces each element with the elements of a sequence.
     *
     * <pre>{@code
     * IntSeq.of(1, 2).flatMap(n -> IntSeq.of(n, -n)).toArray(); // => [1, -1, 2, -2]
     * }</pre>
     */
    public IntSeq flatMap(IntFunction<IntSeq> mapper) {
        return over(new PrimitiveFlatMapOp<IntSeq>(stage, inner -> inner.stage, Lane.INT, mapper));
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
        return over(new TakeOp<>(stage, count));
    }

    /**
     * Keeps the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * IntSeq.of(1, 5, 2).takeWhile(n -> n < 3).toArray(); // => [1]
     * }</pre>
     */
    public IntSeq takeWhile(IntPredicate predicate) {
        return over(new PrimitiveTakeWhileOp(stage, Lane.INT, predicate));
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
        return over(new DropOp<>(stage, count));
    }

    /**
     * Leaves out the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * IntSeq.of(1, 5, 2).dropWhile(n -> n < 3).toArray(); // => [5, 2]
     * }</pre>
     */
    public IntSeq dropWhile(IntPredicate predicate) {
        return over(new PrimitiveDropWhileOp(stage, Lane.INT, predicate));
    }

    /**
     * Combines the elements at the same position, until either side ends.
     *
     * <pre>{@code
     * IntSeq.of(1, 2, 3).zip(IntSeq.of(10, 20), (a, b) -> a * b).toArray(); // => [10, 40]
     * }</pre>
     */
    public IntSeq zip(IntSeq other, IntBinaryOperator combiner) {
        return over(new PrimitiveZipOp(stage, requireNonNull(other, "other is null").stage, Lane.INT, combiner));
    }

    /**
     * Gives {@code initial}, and then the result of {@link #fold} after each element.
     *
     * <pre>{@code
     * IntSeq.of(1, 2, 3).scan(0, Integer::sum).toArray(); // => [0, 1, 3, 6]
     * }</pre>
     */
    public IntSeq scan(int initial, IntBinaryOperator accumulator) {
        return over(new ConcatOp<>(of(initial).stage, new PrimitiveScanOp(stage, initial, Lane.INT, accumulator)));
    }

    /**
     * Hands each element to {@code action} as it passes.
     *
     * <pre>{@code
     * List<Integer> seen = new ArrayList<>();
     * IntSeq.of(1, 2, 3).peek(seen::add).take(2).count(); // => 2
     * seen; // => [1, 2]
     * }</pre>
     */
    public IntSeq peek(IntConsumer action) {
        return over(new PrimitivePeekOp(stage, Lane.INT, action));
    }

    /**
     * Keeps the first of equal elements.
     *
     * <pre>{@code
     * IntSeq.of(2, 1, 2, 3).distinct().toArray(); // => [2, 1, 3]
     * }</pre>
     *
     * <p>Holds each distinct element.
     */
    public IntSeq distinct() {
        return over(new PrimitiveDistinctOp(stage, Lane.INT));
    }

    /**
     * Gives the elements in ascending order.
     *
     * <pre>{@code
     * IntSeq.of(3, 1, 2).sorted().toArray(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds all elements.
     */
    public IntSeq sorted() {
        return over(PrimitiveSortedOp.of(stage, Lane.INT));
    }

    /**
     * Goes on with the elements of {@code other}.
     *
     * <pre>{@code
     * IntSeq.of(1, 2).concat(IntSeq.of(3)).toArray(); // => [1, 2, 3]
     * }</pre>
     */
    public IntSeq concat(IntSeq other) {
        return over(new ConcatOp<>(stage, requireNonNull(other, "other is null").stage));
    }

    /**
     * Turns each element into a long.
     *
     * <pre>{@code
     * IntSeq.of(1, 40).mapToLong(n -> 1L << n).toArray(); // => [2, 1099511627776]
     * }</pre>
     */
    public LongSeq mapToLong(IntToLongFunction mapper) {
        return new LongSeq(new ChangeLaneOp(stage, Lane.INT, Lane.LONG, mapper));
    }

    /**
     * Turns each element into a double.
     *
     * <pre>{@code
     * IntSeq.of(4, 9).mapToDouble(Math::sqrt).toArray(); // => [2.0, 3.0]
     * }</pre>
     */
    public DoubleSeq mapToDouble(IntToDoubleFunction mapper) {
        return new DoubleSeq(new ChangeLaneOp(stage, Lane.INT, Lane.DOUBLE, mapper));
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
        return new PrimitiveFoldTerminal(initial, Lane.INT, accumulator)
                .run(stage)
                .intValue();
    }

    /**
     * Combines the elements from the left, starting with the first, if there is one.
     *
     * <pre>{@code
     * IntSeq.of(2, 3, 4).reduce((a, b) -> a * b); // => Some(24)
     * IntSeq.of().reduce((a, b) -> a * b); // => None
     * }</pre>
     */
    public Option<Integer> reduce(IntBinaryOperator accumulator) {
        return new PrimitiveReduceTerminal(Lane.INT, accumulator).run(stage).map(Long::intValue);
    }

    /**
     * Adds up the elements, as a long.
     *
     * <pre>{@code
     * IntSeq.rangeClosed(1, 100_000).sum(); // => 5000050000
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
     * IntSeq.range(0, 5).count(); // => 5
     * }</pre>
     */
    public long count() {
        return new CountTerminal<Long>().run(stage);
    }

    /**
     * Returns the least element, if there is one.
     *
     * <pre>{@code
     * IntSeq.of(3, 1, 2).min(); // => Some(1)
     * }</pre>
     */
    public Option<Integer> min() {
        return reduce(Math::min);
    }

    /**
     * Returns the greatest element, if there is one.
     *
     * <pre>{@code
     * IntSeq.of(3, 1, 2).max(); // => Some(3)
     * }</pre>
     */
    public Option<Integer> max() {
        return reduce(Math::max);
    }

    /**
     * Returns the arithmetic mean, if there is an element.
     *
     * <pre>{@code
     * IntSeq.of(1, 2).mean(); // => Some(1.5)
     * }</pre>
     */
    public Option<Double> mean() {
        return new IntegerMeanTerminal().run(stage);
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
     * @throws ArithmeticException if the whole sum does not fit a long; a part of it need not
     */
    public IntSummaryStatistics statistics() {
        return StatisticsTerminal.ints(stage);
    }

    /**
     * Returns the first element, if there is one, and draws no more.
     *
     * <pre>{@code
     * IntSeq.of(1, 5, 7).filter(n -> n > 3).first(); // => Some(5)
     * }</pre>
     */
    public Option<Integer> first() {
        return new PrimitiveFirstTerminal().run(stage).map(Long::intValue);
    }

    /**
     * Tells whether some element passes {@code predicate}, and stops at the first that does.
     *
     * <pre>{@code
     * IntSeq.of(1, -2).any(n -> n < 0); // => true
     * }</pre>
     */
    public boolean any(IntPredicate predicate) {
        return PrimitiveAnyTerminal.passes(Lane.INT, predicate).run(stage);
    }

    /**
     * Tells whether every element passes {@code predicate}, and stops at the first that fails.
     *
     * <pre>{@code
     * IntSeq.of(1, -2).all(n -> n > 0); // => false
     * IntSeq.of().all(n -> n > 0); // => true
     * }</pre>
     */
    public boolean all(IntPredicate predicate) {
        return !PrimitiveAnyTerminal.fails(Lane.INT, predicate).run(stage);
    }

    /**
     * Tells whether no element passes {@code predicate}, and stops at the first that does.
     *
     * <pre>{@code
     * IntSeq.of(1, 2).none(n -> n < 0); // => true
     * }</pre>
     */
    public boolean none(IntPredicate predicate) {
        return !any(predicate);
    }

    /**
     * Returns the elements, boxed, as an unmodifiable list.
     *
     * <pre>{@code
     * IntSeq.range(1, 3).toList(); // => [1, 2]
     * }</pre>
     */
    public List<Integer> toList() {
        return boxed().toList();
    }

    /**
     * Returns the elements in a new array.
     *
     * <pre>{@code
     * IntSeq.range(1, 3).toArray(); // => [1, 2]
     * }</pre>
     */
    public int[] toArray() {
        return PrimitiveToArrayTerminal.ints(stage);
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
        new PrimitiveForEachTerminal(Lane.INT, action).run(stage);
    }

    /**
     * Starts a run that is pulled an element at a time, unboxed. Hold it in a {@code try} to close it early.
     *
     * <pre>{@code
     * try (IntCursor cursor = IntSeq.of(1, 2).pull()) {
     *     cursor.nextInt(); // => 1
     * }
     * }</pre>
     */
    public IntCursor pull() {
        return new IntCursor(stage);
    }

    /**
     * Applies {@code perPart} to stretches of this sequence on all cores, and combines the results in order. It works
     * as {@link Seq#parallel(Function, BiFunction)} does; arrays and ranges are split without copying.
     *
     * <pre>{@code
     * IntSeq.rangeClosed(1, 100_000).filter(n -> n % 3 == 0).parallel(IntSeq::count, Long::sum); // => 33333
     * }</pre>
     */
    public <R extends @Nullable Object> R parallel(
            Function<? super IntSeq, ? extends R> perPart, BiFunction<? super R, ? super R, ? extends R> combine) {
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
            Function<? super IntSeq, ? extends R> perPart,
            BiFunction<? super R, ? super R, ? extends R> combine) {
        return new ParallelTerminal<Long, R>(workers, executor, IntSeq::new, perPart, combine).run(stage);
    }

    // region Bridges

    /**
     * Returns the elements of {@code stream}. The sequence can be run once, and that run closes the stream.
     *
     * <pre>{@code
     * IntSeq.fromStream(IntStream.iterate(1, n -> n + 1)).take(3).toArray(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>When pulled, it reads through {@link IntStream#iterator}, which holds a whole inner stream of a
     * {@code flatMap}.
     */
    public static IntSeq fromStream(IntStream stream) {
        return over(SingleUseOp.owning(new PrimitiveStreamSource(stream), stream));
    }

    /**
     * Returns a lazy stream over one run. Closing the stream ends the run, which matters after an operation that stops
     * early, such as {@code findFirst}.
     *
     * <pre>{@code
     * try (IntStream naturals = IntSeq.iterate(1, n -> n + 1).toStream()) {
     *     naturals.limit(3).sum(); // => 6
     * }
     * }</pre>
     */
    public IntStream toStream() {
        return Register.unload(new Seq<>(Register.carrying(stage)).toStream()).mapToInt(element -> (int) element);
    }

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "IntSeq(...)";
    }
}
