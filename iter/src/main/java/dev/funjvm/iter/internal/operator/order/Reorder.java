package dev.funjvm.iter.internal.operator.order;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.transform.MapOp;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.source.IterableSource;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import dev.funjvm.mo.Tuple2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Operators that must see every element before they can give the first. */
public final class Reorder {
    private Reorder() {}

    public static <T extends @Nullable Object> Stage<T> sorted(Stage<T> upstream, Comparator<? super T> comparator) {
        requireNonNull(comparator, "comparator is null");
        return Reorder.<T>rearranged(upstream, elements -> elements.sort(comparator));
    }

    /** Computes each key once, however many comparisons it takes part in. */
    public static <T extends @Nullable Object, K extends Comparable<? super K>> Stage<T> sortedBy(
            Stage<T> upstream, Function<? super T, ? extends K> key) {
        requireNonNull(key, "key is null");
        Stage<Tuple2<K, T>> keyed = new MapOp<T, Tuple2<K, T>>(
                upstream, element -> Tuple2.<K, T>of(requireNonNull(key.apply(element), "key returned null"), element));
        Stage<Tuple2<K, T>> sorted =
                Reorder.<Tuple2<K, T>>sorted(keyed, (a, b) -> a.first().compareTo(b.first()));
        return new MapOp<Tuple2<K, T>, T>(sorted, Tuple2::second);
    }

    public static <T extends @Nullable Object> Stage<T> reversed(Stage<T> upstream) {
        return Reorder.<T>rearranged(upstream, Collections::reverse);
    }

    /** The order of elements that turn out to be {@link Comparable}. */
    @SuppressWarnings("unchecked") // A wrong guess is a ClassCastException, as in Stream.sorted().
    public static <T extends @Nullable Object> Comparator<T> naturalOrder() {
        return (a, b) -> ((Comparable<Object>) comparable(a)).compareTo(comparable(b));
    }

    private static Object comparable(@Nullable Object element) {
        if (element == null) {
            throw new NullPointerException("null has no natural order; use filterNotNull, or Comparator.nullsFirst");
        }
        return element;
    }

    private static <T extends @Nullable Object> Stage<T> rearranged(Stage<T> upstream, Consumer<List<T>> rearrange) {
        return new DeferSource<T>(
                () -> {
                    List<T> elements = new ArrayList<T>(new ToListTerminal<T>().run(upstream));
                    rearrange.accept(elements);
                    return IterableSource.<T>of(elements);
                },
                upstream::knownSize);
    }
}
