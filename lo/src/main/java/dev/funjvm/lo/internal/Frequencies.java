package dev.funjvm.lo.internal;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Answers that depend on how often each value occurs. */
public final class Frequencies {
    private Frequencies() {}

    /** Returns the first element of each key whose number of occurrences passes {@code wanted}. */
    public static <T extends @Nullable Object> List<T> firstOfEach(
            Iterable<? extends T> elements, Function<? super T, ? extends @Nullable Object> key, IntPredicate wanted) {
        return Seq.from(Loops.<T, @Nullable Object>groupBy(elements, key).values())
                .filter(group -> wanted.test(group.size()))
                .<T>map(group -> group.get(0))
                .toList();
    }

    public static <T extends @Nullable Object> List<T> mode(Iterable<? extends T> elements) {
        Map<T, Long> counts = new HashMap<>();
        List<T> leaders = new ArrayList<>();
        Seq.<T>from(elements).<Long>fold(0L, (highest, element) -> {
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
