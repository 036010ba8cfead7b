package dev.funjvm.iter.internal.query;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.transform.MapOp;
import dev.funjvm.iter.internal.terminal.Found;
import dev.funjvm.iter.internal.terminal.ReduceTerminal;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Finds the least and the greatest elements; of equal ones, the first. */
public final class Extremes {
    private static final String WAY_OUT = "filterNotNull first";

    private Extremes() {}

    public static <T extends @Nullable Object> Option<@NonNull T> min(
            Stage<T> stage, Comparator<? super T> comparator) {
        requireNonNull(comparator, "comparator is null");
        return new ReduceTerminal<T>((least, next) -> comparator.compare(next, least) < 0 ? next : least)
                .run(stage)
                .toOption(WAY_OUT);
    }

    public static <T extends @Nullable Object> Option<@NonNull T> max(
            Stage<T> stage, Comparator<? super T> comparator) {
        return Extremes.<T>min(
                stage, requireNonNull(comparator, "comparator is null").reversed());
    }

    /** Finds the element whose key comes first in {@code order}, computing each key once. */
    public static <T extends @Nullable Object, K> Option<@NonNull T> firstBy(
            Stage<T> stage, Function<? super T, ? extends K> key, Comparator<K> order) {
        requireNonNull(key, "key is null");
        Stage<Tuple2<K, T>> keyed = new MapOp<T, Tuple2<K, T>>(
                stage, element -> new Tuple2<K, T>(requireNonNull(key.apply(element), "key returned null"), element));
        return min(keyed, (a, b) -> order.compare(a.first(), b.first()))
                .fold(Option::none, best -> new Found<T>(true, best.second()).toOption(WAY_OUT));
    }

    public static <T extends @Nullable Object> Option<Tuple2<T, T>> minMax(
            Stage<T> stage, Comparator<? super T> comparator) {
        requireNonNull(comparator, "comparator is null");
        return new ReduceTerminal<Tuple2<T, T>>((range, next) -> new Tuple2<T, T>(
                        comparator.compare(next.first(), range.first()) < 0 ? next.first() : range.first(),
                        comparator.compare(next.second(), range.second()) > 0 ? next.second() : range.second()))
                .run(new MapOp<T, Tuple2<T, T>>(stage, element -> new Tuple2<T, T>(element, element)))
                .toOption(WAY_OUT);
    }
}
