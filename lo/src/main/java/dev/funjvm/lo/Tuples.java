package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.internal.Combinations;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.Zips;
import dev.funjvm.mo.Function3;
import dev.funjvm.mo.Function4;
import dev.funjvm.mo.Function5;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Tuple3;
import dev.funjvm.mo.Tuple4;
import dev.funjvm.mo.Tuple5;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Helpers that combine up to five lists element by element, and take lists of tuples apart. */
public final class Tuples {
    private Tuples() {}

    /**
     * Joins the elements at the same position into tuples, or with a function, until the shortest input ends.
     *
     * <pre>{@code
     * Tuples.zip(List.of("a", "b", "c"), List.of(1, 2)); // => [(a, 1), (b, 2)]
     * Tuples.zip(List.of("a", "b"), List.of(1, 2), String::repeat); // => [a, bb]
     * }</pre>
     *
     * <p>To go on to the end of the longest, see {@link #zipLongest}.
     */
    public static <A extends @Nullable Object, B extends @Nullable Object> List<Tuple2<A, B>> zip(
            Iterable<? extends A> first, Iterable<? extends B> second) {
        return Tuples.<A, B, Tuple2<A, B>>zip(first, second, Tuple2::of);
    }

    /** Combines the elements of two inputs by position. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> List<R> zip(
            Iterable<? extends A> first,
            Iterable<? extends B> second,
            BiFunction<? super A, ? super B, ? extends R> combiner) {
        return Zips.<A, B, R>of(first, second, combiner).toList();
    }

    /** Joins the elements of three inputs by position. */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            List<Tuple3<A, B, C>> zip(
                    Iterable<? extends A> first, Iterable<? extends B> second, Iterable<? extends C> third) {
        return Tuples.<A, B, C, Tuple3<A, B, C>>zip(first, second, third, Tuple3::of);
    }

    /** Combines the elements of three inputs by position. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            List<R> zip(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Function3<? super A, ? super B, ? super C, ? extends R> combiner) {
        return Zips.<A, B, C, R>of(first, second, third, combiner).toList();
    }

    /** Joins the elements of four inputs by position. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            List<Tuple4<A, B, C, D>> zip(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth) {
        return Tuples.<A, B, C, D, Tuple4<A, B, C, D>>zip(first, second, third, fourth, Tuple4::of);
    }

    /** Combines the elements of four inputs by position. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            List<R> zip(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth,
                    Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
        return Zips.<A, B, C, D, R>of(first, second, third, fourth, combiner).toList();
    }

    /** Joins the elements of five inputs by position. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object>
            List<Tuple5<A, B, C, D, E>> zip(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth,
                    Iterable<? extends E> fifth) {
        return Tuples.<A, B, C, D, E, Tuple5<A, B, C, D, E>>zip(first, second, third, fourth, fifth, Tuple5::of);
    }

    /** Combines the elements of five inputs by position. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            List<R> zip(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth,
                    Iterable<? extends E> fifth,
                    Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner) {
        return Zips.<A, B, C, D, E, R>of(first, second, third, fourth, fifth, combiner)
                .toList();
    }

    /**
     * Joins the elements at the same position until the longest input ends, padding those that are shorter.
     *
     * <pre>{@code
     * Tuples.zipLongest(List.of("a", "b"), List.of(1), "?", 0); // => [(a, 1), (b, 0)]
     * }</pre>
     */
    public static <A extends @Nullable Object, B extends @Nullable Object> List<Tuple2<A, B>> zipLongest(
            Iterable<? extends A> first, Iterable<? extends B> second, A firstPad, B secondPad) {
        return Inputs.<A>seq(first, "first")
                .<B>zipLongest(requireNonNull(second, "second is null"), firstPad, secondPad)
                .toList();
    }

    /** Joins three inputs by position, padding those that are shorter. */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            List<Tuple3<A, B, C>> zipLongest(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    A firstPad,
                    B secondPad,
                    C thirdPad) {
        requireNonNull(third, "third is null");
        List<Tuple2<A, B>> pairs = Tuples.<A, B>zipLongest(first, second, firstPad, secondPad);
        return Lists.map(
                Tuples.<Tuple2<A, B>, C>zipLongest(pairs, third, Tuple2.<A, B>of(firstPad, secondPad), thirdPad),
                row -> Tuple3.<A, B, C>of(row.first().first(), row.first().second(), row.second()));
    }

    /**
     * Takes pairs apart into two lists. The opposite of {@link #zip}.
     *
     * <pre>{@code
     * Tuples.unzip(List.of(Tuple2.of("a", 1), Tuple2.of("b", 2))); // => ([a, b], [1, 2])
     * }</pre>
     */
    public static <A extends @Nullable Object, B extends @Nullable Object> Tuple2<List<A>, List<B>> unzip(
            Iterable<Tuple2<A, B>> tuples) {
        List<Tuple2<A, B>> rows = Inputs.<Tuple2<A, B>>seq(tuples, "tuples").toList();
        return Tuple2.of(
                Lists.<Tuple2<A, B>, A>map(rows, Tuple2::first), Lists.<Tuple2<A, B>, B>map(rows, Tuple2::second));
    }

    /**
     * Takes tuples of three apart into three lists.
     *
     * <pre>{@code
     * Tuples.unzip3(List.of(Tuple3.of(1, 2, 3))); // => ([1], [2], [3])
     * }</pre>
     */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            Tuple3<List<A>, List<B>, List<C>> unzip3(Iterable<Tuple3<A, B, C>> tuples) {
        List<Tuple3<A, B, C>> rows =
                Inputs.<Tuple3<A, B, C>>seq(tuples, "tuples").toList();
        return Tuple3.of(
                Lists.<Tuple3<A, B, C>, A>map(rows, Tuple3::first),
                Lists.<Tuple3<A, B, C>, B>map(rows, Tuple3::second),
                Lists.<Tuple3<A, B, C>, C>map(rows, Tuple3::third));
    }

    /**
     * Takes tuples of four apart into four lists.
     *
     * <pre>{@code
     * Tuples.unzip4(List.of(Tuple4.of(1, 2, 3, 4))); // => ([1], [2], [3], [4])
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            Tuple4<List<A>, List<B>, List<C>, List<D>> unzip4(Iterable<Tuple4<A, B, C, D>> tuples) {
        List<Tuple4<A, B, C, D>> rows =
                Inputs.<Tuple4<A, B, C, D>>seq(tuples, "tuples").toList();
        return Tuple4.of(
                Lists.<Tuple4<A, B, C, D>, A>map(rows, Tuple4::first),
                Lists.<Tuple4<A, B, C, D>, B>map(rows, Tuple4::second),
                Lists.<Tuple4<A, B, C, D>, C>map(rows, Tuple4::third),
                Lists.<Tuple4<A, B, C, D>, D>map(rows, Tuple4::fourth));
    }

    /**
     * Takes tuples of five apart into five lists.
     *
     * <pre>{@code
     * Tuples.unzip5(List.of(Tuple5.of(1, 2, 3, 4, 5))); // => ([1], [2], [3], [4], [5])
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object>
            Tuple5<List<A>, List<B>, List<C>, List<D>, List<E>> unzip5(Iterable<Tuple5<A, B, C, D, E>> tuples) {
        List<Tuple5<A, B, C, D, E>> rows =
                Inputs.<Tuple5<A, B, C, D, E>>seq(tuples, "tuples").toList();
        return Tuple5.of(
                Lists.<Tuple5<A, B, C, D, E>, A>map(rows, Tuple5::first),
                Lists.<Tuple5<A, B, C, D, E>, B>map(rows, Tuple5::second),
                Lists.<Tuple5<A, B, C, D, E>, C>map(rows, Tuple5::third),
                Lists.<Tuple5<A, B, C, D, E>, D>map(rows, Tuple5::fourth),
                Lists.<Tuple5<A, B, C, D, E>, E>map(rows, Tuple5::fifth));
    }

    /**
     * Returns every way to take one element from each input, as tuples or through a function. The last varies fastest.
     *
     * <pre>{@code
     * Tuples.cartesianProduct(List.of("a", "b"), List.of(1, 2)); // => [(a, 1), (a, 2), (b, 1), (b, 2)]
     * Tuples.cartesianProduct(List.of("a", "b"), List.of(1, 2), String::repeat); // => [a, aa, b, bb]
     * }</pre>
     *
     * <p>Each input is read once. SQL and samber/lo call it a cross join.
     */
    public static <A extends @Nullable Object, B extends @Nullable Object> List<Tuple2<A, B>> cartesianProduct(
            Iterable<? extends A> first, Iterable<? extends B> second) {
        return Tuples.<A, B, Tuple2<A, B>>cartesianProduct(first, second, Tuple2::of);
    }

    /** Applies {@code combiner} to every combination of two inputs. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            List<R> cartesianProduct(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    BiFunction<? super A, ? super B, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return Combinations.<R>of(row -> combiner.apply(row.<A>get(0), row.<B>get(1)), first, second);
    }

    /** Returns every combination of three inputs. */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            List<Tuple3<A, B, C>> cartesianProduct(
                    Iterable<? extends A> first, Iterable<? extends B> second, Iterable<? extends C> third) {
        return Tuples.<A, B, C, Tuple3<A, B, C>>cartesianProduct(first, second, third, Tuple3::of);
    }

    /** Applies {@code combiner} to every combination of three inputs. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            List<R> cartesianProduct(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Function3<? super A, ? super B, ? super C, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return Combinations.<R>of(
                row -> combiner.apply(row.<A>get(0), row.<B>get(1), row.<C>get(2)), first, second, third);
    }

    /** Returns every combination of four inputs. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            List<Tuple4<A, B, C, D>> cartesianProduct(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth) {
        return Tuples.<A, B, C, D, Tuple4<A, B, C, D>>cartesianProduct(first, second, third, fourth, Tuple4::of);
    }

    /** Applies {@code combiner} to every combination of four inputs. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            List<R> cartesianProduct(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth,
                    Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return Combinations.<R>of(
                row -> combiner.apply(row.<A>get(0), row.<B>get(1), row.<C>get(2), row.<D>get(3)),
                first,
                second,
                third,
                fourth);
    }

    /** Returns every combination of five inputs. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object>
            List<Tuple5<A, B, C, D, E>> cartesianProduct(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth,
                    Iterable<? extends E> fifth) {
        return Tuples.<A, B, C, D, E, Tuple5<A, B, C, D, E>>cartesianProduct(
                first, second, third, fourth, fifth, Tuple5::of);
    }

    /** Applies {@code combiner} to every combination of five inputs. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            List<R> cartesianProduct(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth,
                    Iterable<? extends E> fifth,
                    Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return Combinations.<R>of(
                row -> combiner.apply(row.<A>get(0), row.<B>get(1), row.<C>get(2), row.<D>get(3), row.<E>get(4)),
                first,
                second,
                third,
                fourth,
                fifth);
    }
}
