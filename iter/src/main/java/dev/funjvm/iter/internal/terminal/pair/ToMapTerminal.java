package dev.funjvm.iter.internal.terminal.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.Capacity;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts the pairs into a map, and refuses a key that comes twice. */
public final class ToMapTerminal<K extends @Nullable Object, V extends @Nullable Object>
        extends Terminal<Tuple2<K, V>, Map<K, V>> {
    /** A size alone must not decide an allocation: the run may fail at its second pair. */
    private static final int MOST_RESERVED = 1 << 16;

    private final Map<K, V> map;

    private ToMapTerminal(Map<K, V> map) {
        super(map);
        this.map = map;
    }

    /** Returns an unmodifiable map in order of first appearance. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> linked(Stage<Tuple2<K, V>> pairs) {
        long keys = Math.min(pairs.knownSize(), MOST_RESERVED);
        Map<K, V> map =
                keys == Stage.UNKNOWN ? new LinkedHashMap<>() : new LinkedHashMap<>(Capacity.forKeys((int) keys));
        return Collections.unmodifiableMap(new ToMapTerminal<K, V>(map).run(pairs));
    }

    public static <K extends @Nullable Object, V extends @Nullable Object> NavigableMap<K, V> sorted(
            Stage<Tuple2<K, V>> pairs, Comparator<? super K> comparator) {
        NavigableMap<K, V> map = new TreeMap<>(requireNonNull(comparator, "comparator is null"));
        new ToMapTerminal<K, V>(map).run(pairs);
        return Collections.unmodifiableNavigableMap(map);
    }

    @Override
    protected ResultSink<Tuple2<K, V>, Map<K, V>> link() {
        return new ResultSink<Tuple2<K, V>, Map<K, V>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                int size = EXACT.callback(map).size();
                V earlier = map.put(pair.first(), pair.second());
                if (map.size() == size) {
                    throw new IllegalStateException("the key " + pair.first() + " comes twice, with the values "
                            + earlier + " and " + pair.second() + "; give toMap a merge function, or use groupBy");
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
