package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Tuple2;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds unmodifiable maps in order of first appearance; a repeated key keeps its place and takes the last value. */
public final class Entries {
    private Entries() {}

    /** Returns what {@code fill} puts into an empty map. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> build(Consumer<Map<K, V>> fill) {
        Map<K, V> result = new LinkedHashMap<>();
        fill.accept(result);
        return Collections.unmodifiableMap(result);
    }

    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> filter(
            Map<? extends K, ? extends V> map, BiPredicate<? super K, ? super V> predicate) {
        requireNonNull(map, "map is null");
        requireNonNull(predicate, "predicate is null");
        return Entries.<K, V>build(result -> map.forEach((key, value) -> {
            if (predicate.test(key, value)) {
                result.put(key, value);
            }
        }));
    }

    public static <
                    K extends @Nullable Object,
                    V extends @Nullable Object,
                    L extends @Nullable Object,
                    W extends @Nullable Object>
            Map<L, W> transform(
                    Map<? extends K, ? extends V> map,
                    BiFunction<? super K, ? super V, ? extends L> newKey,
                    BiFunction<? super K, ? super V, ? extends W> newValue) {
        requireNonNull(map, "map is null");
        return Entries.<L, W>build(result ->
                map.forEach((key, value) -> result.put(newKey.apply(key, value), newValue.apply(key, value))));
    }

    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> of(
            Iterable<? extends Tuple2<? extends K, ? extends V>> entries) {
        requireNonNull(entries, "entries is null");
        return Entries.<K, V>build(result -> Seq.from(entries).forEach(entry -> {
            requireNonNull(entry, "an entry is null");
            result.put(entry.first(), entry.second());
        }));
    }

    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> merge(
            Iterable<? extends Map<? extends K, ? extends V>> maps,
            BiFunction<? super V, ? super V, ? extends V> resolver) {
        requireNonNull(maps, "maps is null");
        requireNonNull(resolver, "resolver is null");
        return Entries.<K, V>build(result -> Seq.from(maps)
                .forEach(map -> requireNonNull(map, "a map is null")
                        .forEach((key, value) -> Entries.<K, V>putResolving(result, key, value, resolver))));
    }

    /** Map.merge would refuse a null value, and would drop a key whose values resolve to null. */
    @SuppressWarnings("NullAway") // The earlier value is null only where V admits it.
    private static <K extends @Nullable Object, V extends @Nullable Object> void putResolving(
            Map<K, V> map, K key, V value, BiFunction<? super V, ? super V, ? extends V> resolver) {
        int size = map.size();
        V earlier = map.put(key, value);
        if (map.size() == size) {
            map.put(key, resolver.apply(earlier, value));
        }
    }
}
