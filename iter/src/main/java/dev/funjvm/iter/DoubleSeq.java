package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.combine.ConcatOp;
import dev.funjvm.iter.internal.operator.lifecycle.SingleUseOp;
import dev.funjvm.iter.internal.operator.slice.DropOp;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.parallel.ParallelTerminal;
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
import dev.funjvm.iter.internal.primitive.source.DoubleRangeSource;
import dev.funjvm.iter.internal.primitive.source.PrimitiveArraySource;
import dev.funjvm.iter.internal.primitive.source.PrimitiveIterateSource;
import dev.funjvm.iter.internal.primitive.source.PrimitiveStreamSource;
import dev.funjvm.iter.internal.primitive.terminal.DoubleSumTerminal;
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
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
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

    /** Allocates after the stage is made, which keeps a {@link #flatMap} mapper small enough for the JIT to inline. */
    private static DoubleSeq over(Stage<Long> stage) {
        return new DoubleSeq(stage);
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
        return over(new PrimitiveArraySource(elements));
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
     * Counts by {@code step}, down if it is negative. Rounding errors do not add up from one element to the next,
     * nothing overflows on the way, and a whole number that a double can hold is exact. The end stays out even where
     * rounding puts it a little before itself.
     *
     * <pre>{@code
     * DoubleSeq.range(1, 0, -0.25).toArray(); // => [1.0, 0.75, 0.5, 0.25]
     * DoubleSeq.range(0, 0.9, 0.3).toArray(); // => [0.0, 0.3, 0.6]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code step} is 0, an argument is NaN, or one other than the end is infinite
     */
    public static DoubleSeq range(double from, double toExclusive, double step) {
        return over(DoubleRangeSource.exclusive(from, toExclusive, step));
    }

    /**
     * Returns the endless sequence of {@code seed}, {@code next(seed)}, {@code next(next(seed))} and so on.
     *
     * <pre>{@code
     * DoubleSeq.iterate(1, n -> n * 3).take(3).toArray(); // => [1.0, 3.0, 9.0]
     * }</pre>
     */
    public static DoubleSeq iterate(double seed, DoubleUnaryOperator next) {
        return over(new PrimitiveIterateSource(Lane.bits(seed), Lane.DOUBLE, next));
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
        return over(new PrimitiveMapOp(stage, Lane.DOUBLE, mapper));
    }

    /**
     * Keeps the elements that pass {@code predicate}.
     *
     * <pre>{@code
     * DoubleSeq.of(1, -2, 3).filter(n -> n > 0).toArray(); // => [1.0, 3.0]
     * }</pre>
     */
    public DoubleSeq filter(DoublePredicate predicate) {
        return over(new PrimitiveFilterOp(stage, Lane.DOUBLE, predicate));
    }

    /**
     * Replaces each element with the elements of a sequence.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2).flatMap(n -> DoubleSeq.of(n, -n)).toArray(); // => [1.0, -1.0, 2.0, -2.0]
     * }</pre>
     */
    public DoubleSeq flatMap(DoubleFunction<DoubleSeq> mapper) {
        return over(new PrimitiveFlatMapOp<DoubleSeq>(stage, inner -> inner.stage, Lane.DOUBLE, mapper));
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
        return over(new TakeOp<>(stage, count));
    }

    /**
     * Keeps the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 5, 2).takeWhile(n -> n < 3).toArray(); // => [1.0]
     * }</pre>
     */
    public DoubleSeq takeWhile(DoublePredicate predicate) {
        return over(new PrimitiveTakeWhileOp(stage, Lane.DOUBLE, predicate));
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
        return over(new DropOp<>(stage, count));
    }

    /**
     * Leaves out the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 5, 2).dropWhile(n -> n < 3).toArray(); // => [5.0, 2.0]
     * }</pre>
     */
    public DoubleSeq dropWhile(DoublePredicate predicate) {
        return over(new PrimitiveDropWhileOp(stage, Lane.DOUBLE, predicate));
    }

    /**
     * Combines the elements at the same position, until either side ends.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2, 3).zip(DoubleSeq.of(10, 20), (a, b) -> a * b).toArray(); // => [10.0, 40.0]
     * }</pre>
     */
    public DoubleSeq zip(DoubleSeq other, DoubleBinaryOperator combiner) {
        return over(new PrimitiveZipOp(stage, requireNonNull(other, "other is null").stage, Lane.DOUBLE, combiner));
    }

    /**
     * Gives {@code initial}, and then the result of {@link #fold} after each element.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2, 3).scan(0, Double::sum).toArray(); // => [0.0, 1.0, 3.0, 6.0]
     * }</pre>
     */
    public DoubleSeq scan(double initial, DoubleBinaryOperator accumulator) {
        return over(new ConcatOp<>(
                of(initial).stage, new PrimitiveScanOp(stage, Lane.bits(initial), Lane.DOUBLE, accumulator)));
    }

    /**
     * Hands each element to {@code action} as it passes.
     *
     * <pre>{@code
     * List<Double> seen = new ArrayList<>();
     * DoubleSeq.of(1, 2, 3).peek(seen::add).take(2).count(); // => 2
     * seen; // => [1.0, 2.0]
     * }</pre>
     */
    public DoubleSeq peek(DoubleConsumer action) {
        return over(new PrimitivePeekOp(stage, Lane.DOUBLE, action));
    }

    /**
     * Keeps the first of equal elements. As for {@link Double#equals}, NaN equals itself and 0.0 differs from -0.0.
     *
     * <pre>{@code
     * DoubleSeq.of(2, 1, 2, 3).distinct().toArray(); // => [2.0, 1.0, 3.0]
     * }</pre>
     *
     * <p>Holds each distinct element.
     */
    public DoubleSeq distinct() {
        return over(new PrimitiveDistinctOp(stage, Lane.DOUBLE));
    }

    /**
     * Gives the elements in ascending order, with -0.0 before 0.0 and NaN last.
     *
     * <pre>{@code
     * DoubleSeq.of(3, 1, 2).sorted().toArray(); // => [1.0, 2.0, 3.0]
     * }</pre>
     *
     * <p>Holds all elements.
     */
    public DoubleSeq sorted() {
        return over(PrimitiveSortedOp.of(stage, Lane.DOUBLE));
    }

    /**
     * Goes on with the elements of {@code other}.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2).concat(DoubleSeq.of(3)).toArray(); // => [1.0, 2.0, 3.0]
     * }</pre>
     */
    public DoubleSeq concat(DoubleSeq other) {
        return over(new ConcatOp<>(stage, requireNonNull(other, "other is null").stage));
    }

    /**
     * Turns each element into an int.
     *
     * <pre>{@code
     * DoubleSeq.of(1.9, -1.9).mapToInt(n -> (int) n).toArray(); // => [1, -1]
     * }</pre>
     */
    public IntSeq mapToInt(DoubleToIntFunction mapper) {
        return new IntSeq(new ChangeLaneOp(stage, Lane.DOUBLE, Lane.INT, mapper));
    }

    /**
     * Turns each element into a long.
     *
     * <pre>{@code
     * DoubleSeq.of(1.4, 1.6).mapToLong(Math::round).toArray(); // => [1, 2]
     * }</pre>
     */
    public LongSeq mapToLong(DoubleToLongFunction mapper) {
        return new LongSeq(new ChangeLaneOp(stage, Lane.DOUBLE, Lane.LONG, mapper));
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
        return Lane.real(new PrimitiveFoldTerminal(Lane.bits(initial), Lane.DOUBLE, accumulator).run(stage));
    }

    /**
     * Combines the elements from the left, starting with the first, if there is one.
     *
     * <pre>{@code
     * DoubleSeq.of(2, 3, 4).reduce((a, b) -> a * b); // => Some(24.0)
     * DoubleSeq.of().reduce((a, b) -> a * b); // => None
     * }</pre>
     */
    public Option<Double> reduce(DoubleBinaryOperator accumulator) {
        return new PrimitiveReduceTerminal(Lane.DOUBLE, accumulator).run(stage).map(Lane::real);
    }

    /**
     * Adds up the elements, compensating for rounding errors.
     *
     * <pre>{@code
     * DoubleSeq.iterate(0.1, same -> same).take(10).sum(); // => 1.0
     * }</pre>
     */
    public double sum() {
        return new DoubleSumTerminal().run(stage).sum();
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
     * Returns the least element, if there is one. As for {@link Math#min}, any NaN makes it NaN.
     *
     * <pre>{@code
     * DoubleSeq.of(3, 1, 2).min(); // => Some(1.0)
     * }</pre>
     */
    public Option<Double> min() {
        return reduce(Math::min);
    }

    /**
     * Returns the greatest element, if there is one. As for {@link Math#max}, any NaN makes it NaN.
     *
     * <pre>{@code
     * DoubleSeq.of(3, 1, 2).max(); // => Some(3.0)
     * }</pre>
     */
    public Option<Double> max() {
        return reduce(Math::max);
    }

    /**
     * Returns the arithmetic mean, if there is an element.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2).mean(); // => Some(1.5)
     * }</pre>
     */
    public Option<Double> mean() {
        return new DoubleSumTerminal().run(stage).mean();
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
        return StatisticsTerminal.doubles(stage);
    }

    /**
     * Returns the first element, if there is one, and draws no more.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 5, 7).filter(n -> n > 3).first(); // => Some(5.0)
     * }</pre>
     */
    public Option<Double> first() {
        return new PrimitiveFirstTerminal().run(stage).map(Lane::real);
    }

    /**
     * Tells whether some element passes {@code predicate}, and stops at the first that does.
     *
     * <pre>{@code
     * DoubleSeq.of(1, -2).any(n -> n < 0); // => true
     * }</pre>
     */
    public boolean any(DoublePredicate predicate) {
        return PrimitiveAnyTerminal.passes(Lane.DOUBLE, predicate).run(stage);
    }

    /**
     * Tells whether every element passes {@code predicate}, and stops at the first that fails.
     *
     * <pre>{@code
     * DoubleSeq.of(1, -2).all(n -> n > 0); // => false
     * DoubleSeq.of().all(n -> n > 0); // => true
     * }</pre>
     */
    public boolean all(DoublePredicate predicate) {
        return !PrimitiveAnyTerminal.fails(Lane.DOUBLE, predicate).run(stage);
    }

    /**
     * Tells whether no element passes {@code predicate}, and stops at the first that does.
     *
     * <pre>{@code
     * DoubleSeq.of(1, 2).none(n -> n < 0); // => true
     * }</pre>
     */
    public boolean none(DoublePredicate predicate) {
        return !any(predicate);
    }

    /**
     * Returns the elements, boxed, as an unmodifiable list.
     *
     * <pre>{@code
     * DoubleSeq.range(1, 3).toList(); // => [1.0, 2.0]
     * }</pre>
     */
    public List<Double> toList() {
        return boxed().toList();
    }

    /**
     * Returns the elements in a new array.
     *
     * <pre>{@code
     * DoubleSeq.range(1, 3).toArray(); // => [1.0, 2.0]
     * }</pre>
     */
    public double[] toArray() {
        return PrimitiveToArrayTerminal.doubles(stage);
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
        new PrimitiveForEachTerminal(Lane.DOUBLE, action).run(stage);
    }

    /**
     * Starts a run that is pulled an element at a time, unboxed. Hold it in a {@code try} to close it early.
     *
     * <pre>{@code
     * try (DoubleCursor cursor = DoubleSeq.of(1, 2).pull()) {
     *     cursor.nextDouble(); // => 1.0
     * }
     * }</pre>
     */
    public DoubleCursor pull() {
        return new DoubleCursor(stage);
    }

    /**
     * Applies {@code perPart} to stretches of this sequence on all cores, and combines the results in order. It works
     * as {@link Seq#parallel(Function, BiFunction)} does; arrays and ranges are split without copying.
     *
     * <pre>{@code
     * DoubleSeq.range(0, 1000, 0.25).map(n -> n * 2).parallel(DoubleSeq::sum, Double::sum); // => 3999000.0
     * }</pre>
     */
    public <R extends @Nullable Object> R parallel(
            Function<? super DoubleSeq, ? extends R> perPart, BiFunction<? super R, ? super R, ? extends R> combine) {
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
            Function<? super DoubleSeq, ? extends R> perPart,
            BiFunction<? super R, ? super R, ? extends R> combine) {
        return new ParallelTerminal<Long, R>(workers, executor, DoubleSeq::new, perPart, combine).run(stage);
    }

    // region Bridges

    /**
     * Returns the elements of {@code stream}. The sequence can be run once, and that run closes the stream.
     *
     * <pre>{@code
     * DoubleSeq.fromStream(DoubleStream.iterate(1, n -> n + 1)).take(3).toArray(); // => [1.0, 2.0, 3.0]
     * }</pre>
     *
     * <p>When pulled, it reads through {@link DoubleStream#iterator}, which holds a whole inner stream of a
     * {@code flatMap}.
     */
    public static DoubleSeq fromStream(DoubleStream stream) {
        return over(SingleUseOp.owning(new PrimitiveStreamSource(stream), stream));
    }

    /**
     * Returns a lazy stream over one run. Closing the stream ends the run, which matters after an operation that stops
     * early, such as {@code findFirst}.
     *
     * <pre>{@code
     * try (DoubleStream naturals = DoubleSeq.iterate(1, n -> n + 1).toStream()) {
     *     naturals.limit(3).sum(); // => 6.0
     * }
     * }</pre>
     */
    public DoubleStream toStream() {
        return Register.unload(new Seq<>(Register.carrying(stage)).toStream()).mapToDouble(Lane::real);
    }

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "DoubleSeq(...)";
    }
}
