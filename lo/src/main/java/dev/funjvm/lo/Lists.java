package dev.funjvm.lo;

import dev.funjvm.iter.Seq;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Helpers that transform and reshape lists. */
public final class Lists {
    private Lists() {}

    /**
     * Splits the elements into lists of {@code size}; the last one may be shorter.
     *
     * <pre>{@code
     * Lists.chunk(List.of(1, 2, 3), 2); // => [[1, 2], [3]]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code size} is less than 1
     */
    public static <T extends @Nullable Object> List<List<T>> chunk(Iterable<? extends T> elements, int size) {
        return Seq.<T>from(elements).chunk(size).toList();
    }
}
