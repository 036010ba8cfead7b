package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers that depend on how often each value occurs. */
public final class Frequencies {
    private Frequencies() {}

    /** Returns the first element of each key that occurs again, and holds no other. */
    public static <T extends @Nullable Object> List<T> firstOfRepeated(
            Iterable<? extends T> elements, Function<? super T, ? extends @Nullable Object> key) {
        Seq<T> all = Seq.<T>from(elements);
        requireNonNull(key, "key is null");
        Map<@Nullable Object, T> firsts = new LinkedHashMap<>();
        Set<@Nullable Object> repeated = new HashSet<>();
        all.forEach(element -> {
            Object itsKey = key.apply(element);
            if (firsts.containsKey(itsKey)) {
                repeated.add(itsKey);
            } else {
                firsts.put(itsKey, element);
            }
        });
        firsts.keySet().retainAll(repeated);
        return Seq.<T>from(firsts.values()).toList();
    }

    public static <T extends @Nullable Object> List<T> mode(Iterable<? extends T> elements) {
        Map<T, Long> counts = new HashMap<>();
        List<T> leaders = new ArrayList<>();
        var unused = Seq.<T>from(elements).<Long>fold(0L, (highest, element) -> {
            long count = counts.merge(element, 1L, Long::sum);
            if (count > highest) {
                leaders.clear();
            }
            if (count >= highest) {
                leaders.add(element);
            }
            return Math.max(count, highest);
        });
        return Collections.unmodifiableList(leaders);
    }
}
