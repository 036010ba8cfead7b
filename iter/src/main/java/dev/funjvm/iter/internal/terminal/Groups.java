package dev.funjvm.iter.internal.terminal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list for each key, in order of first appearance. */
public final class Groups<K extends @Nullable Object, V extends @Nullable Object> {
    private final LinkedHashMap<K, List<V>> groups = new LinkedHashMap<>();

    public void add(K key, V value) {
        List<V> group = groups.get(key);
        if (group == null) {
            group = new ArrayList<>();
            groups.put(key, group);
        }
        group.add(value);
    }

    /** Returns the groups, unmodifiable. Nothing may be added afterwards. */
    public Map<K, List<V>> freeze() {
        for (Map.Entry<K, List<V>> group : groups.entrySet()) {
            group.setValue(Collections.unmodifiableList(group.getValue()));
        }
        return Collections.unmodifiableMap(groups);
    }
}
