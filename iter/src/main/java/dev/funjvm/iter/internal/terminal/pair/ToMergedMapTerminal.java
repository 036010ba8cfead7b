package dev.funjvm.iter.internal.terminal.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Puts the pairs into an unmodifiable map, and merges the values of a key that comes again. {@link Map#merge} is of no
 * use here, as it refuses null values.
 */
public final class ToMergedMapTerminal<K extends @Nullable Object, V extends @Nullable Object>
        extends Terminal<Tuple2<K, V>, Map<K, V>> {
    private final BiFunction<? super V, ? super V, ? extends V> merge;

    public ToMergedMapTerminal(BiFunction<? super V, ? super V, ? extends V> merge) {
        super(requireNonNull(merge, "merge is null"));
        this.merge = merge;
    }

    /** Lets a merge do with one look-up. */
    private static final class Cell<V extends @Nullable Object> {
        boolean filled;

        @SuppressWarnings("NullAway.Init") // Read only once it is filled.
        V value;
    }

    private Cell<V> cellOf(Map<K, Cell<V>> cells, K key) {
        return cells.computeIfAbsent(key, absent -> new Cell<V>());
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Each cell is replaced by its value.
    private Map<K, V> unwrapped(Map<K, Cell<V>> cells) {
        Map<K, V> map = (Map<K, V>) (Map<K, ?>) cells;
        map.replaceAll((key, cell) -> ((Cell<V>) cell).value);
        return Collections.unmodifiableMap(map);
    }

    @Override
    protected ResultSink<Tuple2<K, V>, Map<K, V>> link() {
        return new ResultSink<Tuple2<K, V>, Map<K, V>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Map<K, Cell<V>> cells = new LinkedHashMap<>();

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                Cell<V> cell = cellOf(cells, pair.first());
                cell.value = cell.filled ? EXACT.callback(merge).apply(cell.value, pair.second()) : pair.second();
                cell.filled = true;
                return true;
            }

            @Override
            protected Map<K, V> result() {
                return unwrapped(cells);
            }
        };
    }
}
