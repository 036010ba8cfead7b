package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into maps. {@link Map#merge} is of no use here, as it refuses null values. */
public final class ToMapTerminal {
    private ToMapTerminal() {}

    /** Fills {@code map}; without {@code merge}, a key that comes twice is an error. */
    private static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object> void fill(
            Map<K, V> map,
            Stage<T> stage,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            @Nullable BiFunction<? super V, ? super V, ? extends V> merge) {
        requireNonNull(key, "key is null");
        requireNonNull(value, "value is null");
        new ForEachTerminal<T>(element -> ToMapTerminal.<K, V>put(map, key.apply(element), value.apply(element), merge))
                .run(stage);
    }

    private static <K extends @Nullable Object, V extends @Nullable Object> void put(
            Map<K, V> map, K key, V value, @Nullable BiFunction<? super V, ? super V, ? extends V> merge) {
        int size = map.size();
        V earlier = map.put(key, value);
        if (map.size() == size) {
            if (merge == null) {
                throw new IllegalStateException("the key " + key + " comes twice, with the values " + earlier + " and "
                        + value + "; give toMap a merge function, or use groupBy");
            }
            map.put(key, merge.apply(earlier, value));
        }
    }

    /** Returns an unmodifiable map in order of first appearance. */
    public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object> Map<K, V> linked(
            Stage<T> stage,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            @Nullable BiFunction<? super V, ? super V, ? extends V> merge) {
        Map<K, V> map = new LinkedHashMap<>();
        ToMapTerminal.<T, K, V>fill(map, stage, key, value, merge);
        return Collections.unmodifiableMap(map);
    }

    public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
            NavigableMap<K, V> sorted(
                    Stage<T> stage,
                    Function<? super T, ? extends K> key,
                    Function<? super T, ? extends V> value,
                    Comparator<? super K> comparator) {
        NavigableMap<K, V> map = new TreeMap<>(requireNonNull(comparator, "comparator is null"));
        ToMapTerminal.<T, K, V>fill(map, stage, key, value, null);
        return Collections.unmodifiableNavigableMap(map);
    }
}
