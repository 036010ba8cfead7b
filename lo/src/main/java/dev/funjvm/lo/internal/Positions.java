package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Selects and changes elements by position, where a negative one counts from the end. */
public final class Positions {
    private Positions() {}

    public static <T extends @Nullable Object> List<T> subset(Iterable<? extends T> elements, int offset, int length) {
        Inputs.atLeast(0, length, "length");
        Seq<T> all = Seq.<T>from(elements);
        return (offset < 0 ? all.takeLast(fromEnd(offset)) : all.drop(offset))
                .take(length)
                .toList();
    }

    /** Returns the element at {@code index} as a sequence of at most one. */
    public static <T extends @Nullable Object> Seq<T> at(Iterable<? extends T> elements, int index) {
        if (elements instanceof List<? extends T> list) {
            int position = resolve(index, list.size());
            return position >= 0 && position < list.size() ? Seq.<T>repeat(list.get(position), 1) : Seq.<T>empty();
        }
        if (index >= 0) {
            return Seq.<T>from(elements).drop(index).take(1);
        }
        List<T> tail = Seq.<T>from(elements).takeLast(fromEnd(index)).toList();
        return Seq.<T>from(tail).take(tail.size() + index == 0 ? 1 : 0);
    }

    public static <T extends @Nullable Object> List<T> splice(
            Iterable<? extends T> elements, int index, Iterable<? extends T> inserted) {
        requireNonNull(inserted, "inserted is null");
        List<T> all = Seq.<T>from(elements).toList();
        return Seq.<T>from(all)
                .splice(Math.max(0, resolve(index, all.size())), inserted)
                .toList();
    }

    public static <T extends @Nullable Object> List<T> dropByIndex(Iterable<? extends T> elements, int[] indexes) {
        requireNonNull(indexes, "indexes is null");
        @Nullable Object[] values = Snapshots.<T>of(elements, "elements");
        BitSet dropped = new BitSet();
        Arrays.stream(indexes)
                .map(index -> resolve(index, values.length))
                .filter(index -> index >= 0 && index < values.length)
                .forEach(dropped::set);
        int kept = 0;
        for (int i = dropped.nextClearBit(0); i < values.length; i = dropped.nextClearBit(i + 1)) {
            values[kept++] = values[i];
        }
        return new ResultList<T>(values, kept);
    }

    public static <T extends @Nullable Object> List<T> replace(
            Iterable<? extends T> elements, T target, T replacement, int limit) {
        @Nullable Object[] values = Snapshots.<T>of(elements, "elements");
        int replaced = 0;
        for (int i = 0; i < values.length && replaced != limit; i++) {
            if (Objects.equals(target, values[i])) {
                values[i] = replacement;
                replaced++;
            }
        }
        return new ResultList<T>(values);
    }

    /** Runs the first {@code count} steps of a Fisher-Yates shuffle. */
    public static <T extends @Nullable Object> List<T> samples(
            Iterable<? extends T> elements, int count, RandomGenerator random) {
        Inputs.atLeast(0, count, "count");
        requireNonNull(random, "random is null");
        @Nullable Object[] values = Snapshots.<T>of(elements, "elements");
        int size = Math.min(count, values.length);
        for (int i = 0; i < size; i++) {
            Collections.swap(Arrays.asList(values), i, random.nextInt(i, values.length));
        }
        return new ResultList<T>(values, size);
    }

    private static int resolve(int index, int size) {
        return index < 0 ? size + index : index;
    }

    private static int fromEnd(int negativeIndex) {
        return -Math.max(negativeIndex, -Integer.MAX_VALUE);
    }
}
