package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.parallel.Loop;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.effect.Threads;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Loops whose bodies run on up to {@code limit} threads at once, with the results in the order of the elements.
 *
 * <p>The first failure interrupts the calls that are running, keeps the others from starting, and is thrown,
 * {@linkplain dev.funjvm.mo.Unchecked#wrap wrapped} if it is checked. An interrupt does the same and leaves the flag set. No call is
 * still running when a method returns. A slow call holds up no other.
 *
 * <p>At most {@code limit} workers make the calls, on {@link Threads#executor()} unless an executor is given. A source
 * other than a list is read on the caller's thread, as workers become free, and a failure interrupts its wait.
 *
 * <p>A {@code limit} of less than 1 is an
 * {@link IllegalArgumentException}. For a lazy pipeline, see {@link Seq#mapConcurrent}.
 */
public final class Parallel {
    private Parallel() {}

    /**
     * Transforms each element.
     *
     * <pre>{@code
     * Parallel.map(List.of("a", "bb", "ccc"), 2, String::length); // => [1, 2, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
            Iterable<? extends T> elements, int limit, ThrowingFunction<? super T, ? extends R> mapper) {
        return Parallel.<T, R>map(elements, limit, Threads.executor(), mapper);
    }

    /** Transforms each element on {@code executor}. */
    public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
            Iterable<? extends T> elements,
            int limit,
            Executor executor,
            ThrowingFunction<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Loop(limit, executor).<T, R>map(elements, mapper);
    }

    /**
     * Runs {@code action} for each element. It holds a copy of a list of up to a million elements; of any other
     * source, only the elements being worked on.
     *
     * <pre>{@code
     * AtomicInteger total = new AtomicInteger();
     * Parallel.forEach(List.of(1, 2, 3), 2, total::addAndGet);
     * total.get(); // => 6
     * }</pre>
     */
    public static <T extends @Nullable Object> void forEach(
            Iterable<? extends T> elements, int limit, ThrowingConsumer<? super T> action) {
        Parallel.<T>forEach(elements, limit, Threads.executor(), action);
    }

    /** Runs {@code action} for each element on {@code executor}. */
    public static <T extends @Nullable Object> void forEach(
            Iterable<? extends T> elements, int limit, Executor executor, ThrowingConsumer<? super T> action) {
        requireNonNull(action, "action is null");
        new Loop(limit, executor).<T>forEach(elements, action);
    }

    /**
     * Returns the results of calling {@code mapper} with each index from 0 to {@code count - 1}.
     *
     * <pre>{@code
     * Parallel.times(4, 2, index -> index * index); // => [0, 1, 4, 9]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <R extends @Nullable Object> List<R> times(
            int count, int limit, ThrowingFunction<? super Integer, ? extends R> mapper) {
        return Parallel.<R>times(count, limit, Threads.executor(), mapper);
    }

    /** Returns the results of calling {@code mapper} with each index below {@code count} on {@code executor}. */
    public static <R extends @Nullable Object> List<R> times(
            int count, int limit, Executor executor, ThrowingFunction<? super Integer, ? extends R> mapper) {
        Inputs.atLeast(0, count, "count");
        requireNonNull(mapper, "mapper is null");
        return new Loop(limit, executor).<R>times(count, mapper);
    }

    /**
     * Groups the elements by their keys, in order of first appearance.
     *
     * <pre>{@code
     * Parallel.groupBy(List.of("one", "three", "two"), 2, String::length); // => {3=[one, two], 5=[three]}
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends @Nullable Object> Map<K, List<T>> groupBy(
            Iterable<? extends T> elements, int limit, ThrowingFunction<? super T, ? extends K> keyOf) {
        return Parallel.<T, K>groupBy(elements, limit, Threads.executor(), keyOf);
    }

    /** Groups the elements by keys that are computed on {@code executor}. */
    public static <T extends @Nullable Object, K extends @Nullable Object> Map<K, List<T>> groupBy(
            Iterable<? extends T> elements,
            int limit,
            Executor executor,
            ThrowingFunction<? super T, ? extends K> keyOf) {
        requireNonNull(keyOf, "keyOf is null");
        List<T> inOrder = new ArrayList<>();
        Seq<T> noted = Seq.<T>from(elements).peek(inOrder::add);
        Iterator<K> keys = Parallel.<T, K>map(elements instanceof List ? noted.toList() : noted, limit, executor, keyOf)
                .iterator();
        return Seq.<T>from(inOrder).<K>groupBy(element -> keys.next());
    }

    /**
     * Splits the elements into those that pass {@code predicate} and those that do not.
     *
     * <pre>{@code
     * Parallel.partition(List.of(1, 2, 3, 4), 2, n -> n % 2 == 0); // => ([2, 4], [1, 3])
     * }</pre>
     */
    public static <T extends @Nullable Object> Tuple2<List<T>, List<T>> partition(
            Iterable<? extends T> elements, int limit, ThrowingFunction<? super T, Boolean> predicate) {
        return Parallel.<T>partition(elements, limit, Threads.executor(), predicate);
    }

    /** Splits the elements by a test that runs on {@code executor}. */
    public static <T extends @Nullable Object> Tuple2<List<T>, List<T>> partition(
            Iterable<? extends T> elements,
            int limit,
            Executor executor,
            ThrowingFunction<? super T, Boolean> predicate) {
        requireNonNull(predicate, "predicate is null");
        Map<Boolean, List<T>> sides = Parallel.<T, Boolean>groupBy(
                elements,
                limit,
                executor,
                element -> requireNonNull(predicate.apply(element), "predicate returned null"));
        List<T> none = Seq.<T>of().toList();
        return Tuple2.of(sides.getOrDefault(true, none), sides.getOrDefault(false, none));
    }
}
