package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Function3;
import dev.funjvm.mo.Function4;
import dev.funjvm.mo.Function5;
import dev.funjvm.mo.Tuple3;
import dev.funjvm.mo.Tuple4;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Zips of two to five inputs, each built on the one before. They are lazy, so an input may be endless. */
public final class Zips {
    private Zips() {}

    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> Seq<R> of(
            Iterable<? extends A> first,
            Iterable<? extends B> second,
            BiFunction<? super A, ? super B, ? extends R> combiner) {
        return Inputs.<A>seq(first, "first").<B, R>zip(requireNonNull(second, "second is null"), combiner);
    }

    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            Seq<R> of(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Function3<? super A, ? super B, ? super C, ? extends R> combiner) {
        return Inputs.<A>seq(first, "first").<B, C, R>zip(second, third, combiner);
    }

    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            Seq<R> of(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth,
                    Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return Zips.<A, B, C, Tuple3<A, B, C>>of(first, second, third, Tuple3::of)
                .<D, R>zip(
                        requireNonNull(fourth, "fourth is null"),
                        (row, last) -> combiner.apply(row.first(), row.second(), row.third(), last));
    }

    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            Seq<R> of(
                    Iterable<? extends A> first,
                    Iterable<? extends B> second,
                    Iterable<? extends C> third,
                    Iterable<? extends D> fourth,
                    Iterable<? extends E> fifth,
                    Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return Zips.<A, B, C, D, Tuple4<A, B, C, D>>of(first, second, third, fourth, Tuple4::of)
                .<E, R>zip(
                        requireNonNull(fifth, "fifth is null"),
                        (row, last) -> combiner.apply(row.first(), row.second(), row.third(), row.fourth(), last));
    }
}
