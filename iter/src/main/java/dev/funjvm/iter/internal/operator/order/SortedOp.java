package dev.funjvm.iter.internal.operator.order;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.common.MapOp;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.pair.KeyByOp;
import dev.funjvm.iter.internal.operator.transform.PeekOp;
import dev.funjvm.iter.internal.source.ArraySource;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.source.Snapshot;
import dev.funjvm.mo.Tuple2;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sorts the elements, keeping equal ones in order. */
public final class SortedOp {
    private SortedOp() {}

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, Comparator<? super T> comparator) {
        requireNonNull(comparator, "comparator is null");
        return new DeferSource<T>(
                upstream.given(),
                () -> {
                    T[] elements = Snapshot.<T>of(upstream);
                    Arrays.sort(elements, comparator);
                    return new ArraySource<T>(elements);
                },
                upstream::knownSize);
    }

    /** Computes each key once, however many comparisons it takes part in. */
    public static <T extends @Nullable Object, K extends Comparable<? super K>> Stage<T> by(
            Stage<T> upstream, Function<? super T, ? extends K> key) {
        Stage<Tuple2<K, T>> keyed = new PeekOp<Tuple2<K, T>>(
                new KeyByOp<T, K>(upstream, key), pair -> requireNonNull(pair.first(), "key returned null"));
        Stage<Tuple2<K, T>> sorted =
                SortedOp.<Tuple2<K, T>>of(keyed, (a, b) -> a.first().compareTo(b.first()));
        return new MapOp<Tuple2<K, T>, T>(sorted, Tuple2::second);
    }
}
