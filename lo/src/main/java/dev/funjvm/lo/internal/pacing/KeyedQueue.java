package dev.funjvm.lo.internal.pacing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Entries in the order they were added, which can be found by key. Unlike a map, it gives memory back as it empties. */
final class KeyedQueue<V> {
    private static final int NOT_WORTH_SHRINKING = 64;

    private Map<Key, V> entries = new LinkedHashMap<>();
    private int mostEntries;

    @Nullable
    V get(Key key) {
        return entries.get(key);
    }

    @Nullable
    V first() {
        return entries.isEmpty() ? null : entries.values().iterator().next();
    }

    /** Adds an entry at the end, or moves it there. */
    void addLast(Key key, V value) {
        entries.remove(key);
        entries.put(key, value);
        mostEntries = Math.max(mostEntries, entries.size());
    }

    void remove(Key key) {
        entries.remove(key);
        if (mostEntries > NOT_WORTH_SHRINKING && entries.size() < mostEntries / 8) {
            entries = new LinkedHashMap<>(entries);
            mostEntries = entries.size();
        }
    }

    void forEach(Consumer<V> action) {
        entries.values().forEach(action);
    }

    /** Empties the queue, and tells whether it held anything. */
    boolean clear() {
        boolean heldAny = !entries.isEmpty();
        entries = new LinkedHashMap<>();
        mostEntries = 0;
        return heldAny;
    }
}
