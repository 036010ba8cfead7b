package dev.funjvm.lo.internal;

import dev.funjvm.iter.Seq;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Picks elements at random. For a collection, that is the first steps of a Fisher-Yates shuffle. */
public final class Samples {
    /** About how many elements can be copied in the time that it takes to note one swap in a map. */
    private static final int COPIES_PER_SWAP = 32;

    private Samples() {}

    public static <T extends @Nullable Object> List<T> of(Iterable<? extends T> elements, int count, Dice dice) {
        Inputs.atLeast(0, count, "count");
        if (!(elements instanceof Collection<? extends T> collection)) {
            return dice.<T>samples(Seq.<T>from(elements), count).toList();
        }
        int size = collection.size();
        if (collection instanceof List<? extends T> list
                && list instanceof RandomAccess
                && count < size / COPIES_PER_SWAP) {
            try {
                return Samples.<T>byIndex(list, size, count, dice);
            } catch (IndexOutOfBoundsException shrunkByAnotherThread) {
                return Samples.<T>fromCopy(list, count, dice);
            }
        }
        return Samples.<T>fromCopy(collection, count, dice);
    }

    /** Shuffles indexes, of which it keeps only those that have moved. */
    private static <T extends @Nullable Object> List<T> byIndex(
            List<? extends T> list, int size, int count, Dice dice) {
        Map<Integer, Integer> moved = new HashMap<>();
        @Nullable Object[] picked = new Object[count];
        for (int i = 0; i < count; i++) {
            int other = dice.nextInt(i, size);
            picked[i] = list.get(moved.getOrDefault(other, other));
            moved.put(other, moved.getOrDefault(i, i));
        }
        return Snapshots.<T>toList(picked);
    }

    private static <T extends @Nullable Object> List<T> fromCopy(
            Collection<? extends T> elements, int count, Dice dice) {
        @Nullable Object[] values = Snapshots.of(elements);
        int size = Math.min(count, values.length);
        for (int i = 0; i < size; i++) {
            Collections.swap(Arrays.asList(values), i, dice.nextInt(i, values.length));
        }
        return Snapshots.<T>toList(values, size);
    }
}
