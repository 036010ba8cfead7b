package dev.funjvm.iter;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Tuple2;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence of pairs, whose callbacks take a key and a value. It keeps the same {@linkplain dev.funjvm.iter
 * contract} as {@link Seq}. Keys may repeat.
 *
 * @param <K> the type of the keys, which may be null
 * @param <V> the type of the values, which may be null
 */
public final class Seq2<K extends @Nullable Object, V extends @Nullable Object> implements Iterable<Tuple2<K, V>> {
    final Stage<Tuple2<K, V>> stage;

    Seq2(Stage<Tuple2<K, V>> stage) {
        this.stage = stage;
    }

    /**
     * Returns a sequence that reads {@code pairs} afresh on each run.
     *
     * <pre>{@code
     * Seq2.from(List.of(Tuple2.of("a", 1))).toList(); // => [(a, 1)]
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> from(
            Iterable<Tuple2<K, V>> pairs) {
        return new Seq2<>(Facades.<Tuple2<K, V>>stage(pairs, "pairs"));
    }

    /**
     * Views the pairs as a sequence of tuples, which has all the operators of {@link Seq}.
     *
     * <pre>{@code
     * Seq2.from(List.of(Tuple2.of("a", 1))).toSeq().chunk(2).toList(); // => [[(a, 1)]]
     * }</pre>
     */
    public Seq<Tuple2<K, V>> toSeq() {
        return new Seq<>(stage);
    }

    /**
     * Returns the pairs as an unmodifiable list.
     *
     * <pre>{@code
     * Seq2.from(List.of(Tuple2.of("a", 1))).toList(); // => [(a, 1)]
     * }</pre>
     */
    public List<Tuple2<K, V>> toList() {
        return toSeq().toList();
    }

    /**
     * Serves {@code for} loops.
     *
     * <pre>{@code
     * Seq2.from(List.of(Tuple2.of("a", 1))).iterator().next(); // => (a, 1)
     * }</pre>
     */
    @Override
    public Iterator<Tuple2<K, V>> iterator() {
        return toSeq().pull();
    }
}
