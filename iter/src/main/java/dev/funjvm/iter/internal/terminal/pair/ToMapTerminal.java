package dev.funjvm.iter.internal.terminal.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Puts the pairs into a map. {@link Map#merge} is of no use here, as it refuses null values. */
public final class ToMapTerminal<K extends @Nullable Object, V extends @Nullable Object>
        extends Terminal<Tuple2<K, V>, Map<K, V>> {
    /** A size alone must not decide an allocation: the run may fail at its second pair. */
    private static final int MOST_RESERVED = 1 << 16;

    private final Map<K, V> map;
    private final @Nullable BiFunction<? super V, ? super V, ? extends V> merge;

    /** Without {@code merge}, a key that comes twice is an error. */
    private ToMapTerminal(Map<K, V> map, @Nullable BiFunction<? super V, ? super V, ? extends V> merge) {
        super(merge);
        this.map = map;
        this.merge = merge;
    }

    /** Returns an unmodifiable map in order of first appearance. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> linked(
            Stage<Tuple2<K, V>> pairs, @Nullable BiFunction<? super V, ? super V, ? extends V> merge) {
        long keys = merge == null ? Math.min(pairs.knownSize(), MOST_RESERVED) : Stage.UNKNOWN;
        Map<K, V> map = keys == Stage.UNKNOWN ? new LinkedHashMap<>() : new LinkedHashMap<>((int) (keys * 4 / 3 + 1));
        return Collections.unmodifiableMap(new ToMapTerminal<K, V>(map, merge).run(pairs));
    }

    public static <K extends @Nullable Object, V extends @Nullable Object> NavigableMap<K, V> sorted(
            Stage<Tuple2<K, V>> pairs, Comparator<? super K> comparator) {
        NavigableMap<K, V> map = new TreeMap<>(requireNonNull(comparator, "comparator is null"));
        new ToMapTerminal<K, V>(map, null).run(pairs);
        return Collections.unmodifiableNavigableMap(map);
    }

    private static IllegalStateException duplicate(
            @Nullable Object key, @Nullable Object earlier, @Nullable Object later) {
        return new IllegalStateException("the key " + key + " comes twice, with the values " + earlier + " and " + later
                + "; give toMap a merge function, or use groupBy");
    }

    @Override
    protected ResultSink<Tuple2<K, V>, Map<K, V>> link() {
        return new ResultSink<Tuple2<K, V>, Map<K, V>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                int size = map.size();
                V earlier = map.put(pair.first(), pair.second());
                if (map.size() == size) {
                    if (merge == null) {
                        throw duplicate(pair.first(), earlier, pair.second());
                    }
                    map.put(pair.first(), EXACT.callback(merge).apply(earlier, pair.second()));
                }
                return true;
            }

            @Override
            protected Map<K, V> result() {
                return map;
            }
        };
    }
}
