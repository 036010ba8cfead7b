package dev.funjvm.lo.internal;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Copies of an input that a helper may overwrite and then hand out as its result. */
final class Snapshots {
    private Snapshots() {}

    static @Nullable Object[] of(Collection<? extends @Nullable Object> elements) {
        Object[] copy = elements.toArray();
        // Some collections return an array of a narrower type, which would refuse a mapper's results.
        return copy.getClass() == Object[].class ? copy : Arrays.copyOf(copy, copy.length, Object[].class);
    }

    static <T extends @Nullable Object> @Nullable Object[] of(Iterable<? extends T> elements, String name) {
        return of(
                elements instanceof Collection<? extends T> collection
                        ? collection
                        : Inputs.<T>seq(elements, name).toList());
    }

    @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"}) // The caller knows what it copied.
    static <T extends @Nullable Object> T get(@Nullable Object[] snapshot, int index) {
        return (T) snapshot[index];
    }
}
