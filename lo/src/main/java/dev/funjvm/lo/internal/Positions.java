package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Tuple2;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects and changes elements by position, where a negative one counts from the end. */
public final class Positions {
    private Positions() {}

    public static <T extends @Nullable Object> List<T> subset(Iterable<? extends T> elements, int offset, int length) {
        Inputs.atLeast(0, length, "length");
        return (offset < 0 ? Tails.<T>last(elements, fromEnd(offset)) : Tails.<T>after(elements, offset))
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
        return Snapshots.<T>toList(values, kept);
    }

    public static <T extends @Nullable Object> List<T> replace(
            Iterable<? extends T> elements, T target, T replacement, int limit) {
        int[] replaced = {0};
        return Loops.<T, T>map(elements, element -> {
            if (replaced[0] == limit || !Objects.equals(target, element)) {
                return element;
            }
            replaced[0]++;
            return replacement;
        });
    }

    public static <T extends @Nullable Object> Seq<Tuple2<Integer, T>> indexed(Iterable<? extends T> elements) {
        return Seq.<T>from(elements)
                .mapIndexed((index, element) -> Tuple2.<Integer, T>of(Math.toIntExact(index), element));
    }

    public static <T extends @Nullable Object> Seq<Tuple2<Integer, T>> matches(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        return Positions.<T>indexed(elements).filter(entry -> predicate.test(entry.second()));
    }

    private static int resolve(int index, int size) {
        return index < 0 ? size + index : index;
    }

    private static int fromEnd(int negativeIndex) {
        return -Math.max(negativeIndex, -Integer.MAX_VALUE);
    }
}
