package dev.funjvm.lo.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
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

    /** Takes over an array of {@code T}s. The list is of the JDK's classes, which every serializer knows. */
    @SuppressWarnings({"unchecked", "NullAway"}) // The caller knows what it stored.
    static <T extends @Nullable Object> List<T> toList(@Nullable Object[] values) {
        return Collections.unmodifiableList((List<T>) Arrays.asList(values));
    }

    /** Takes over the first {@code size} values, and lets go of the others. */
    static <T extends @Nullable Object> List<T> toList(@Nullable Object[] values, int size) {
        return Snapshots.<T>toList(size == values.length ? values : Arrays.copyOf(values, size));
    }

    @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"}) // The caller knows what it copied.
    static <T extends @Nullable Object> T get(@Nullable Object[] snapshot, int index) {
        return (T) snapshot[index];
    }
}
