package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Look-ups that tell a missing element from a null one. */
final class Lookups {
    private Lookups() {}

    static <K extends @Nullable Object, V> Option<V> inMap(Map<K, ? extends @Nullable V> map, K key) {
        requireNonNull(map, "map is null");
        V value = map.get(key);
        // In a concurrent map, which holds no null, the key may have arrived since the get.
        if (value == null && !(map instanceof ConcurrentMap) && map.containsKey(key)) {
            throw new NullPointerException(
                    "the value for key " + key + " is null; use Option.ofNullable(map.get(key)) to read it as None");
        }
        return Option.ofNullable(value);
    }

    static <T> Option<T> inList(List<? extends @Nullable T> list, int index) {
        requireNonNull(list, "list is null");
        if (index < 0 || index >= list.size()) {
            return Option.none();
        }
        T element = list.get(index);
        if (element == null) {
            throw new NullPointerException(
                    "element " + index + " is null; use Option.ofNullable(list.get(index)) to read it as None");
        }
        return Option.some(element);
    }
}
