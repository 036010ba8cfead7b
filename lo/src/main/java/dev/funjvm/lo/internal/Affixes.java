package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Removes runs from the ends of a list, looking at each element once. */
public final class Affixes {
    private Affixes() {}

    public static <T extends @Nullable Object> List<T> trim(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        @Nullable
        Object[] rest = Snapshots.of(Seq.<T>from(elements).dropWhile(predicate).toList());
        // The first of the rest has failed the test already.
        return Affixes.<T>shortened(rest, 1, predicate);
    }

    public static <T extends @Nullable Object> List<T> dropLastWhile(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        return Affixes.<T>shortened(Snapshots.<T>of(elements, "elements"), 0, predicate);
    }

    /** Tests from the end, and stops at the first element that fails or when only {@code kept} are left. */
    private static <T extends @Nullable Object> List<T> shortened(
            @Nullable Object[] values, int kept, Predicate<? super T> predicate) {
        int size = values.length;
        while (size > kept && predicate.test(Snapshots.<T>get(values, size - 1))) {
            size--;
        }
        return Snapshots.<T>toList(values, size);
    }
}
