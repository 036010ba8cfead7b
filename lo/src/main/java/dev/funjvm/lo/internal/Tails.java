package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the later elements of a random-access list without reading the earlier ones. It reads through one iterator,
 * so that a copy-on-write list is seen in one state. Any other iterable is read from its start.
 */
public final class Tails {
    private Tails() {}

    public static <T extends @Nullable Object> Seq<T> after(Iterable<? extends T> elements, int count) {
        return count > 0 && elements instanceof List<? extends T> list && list instanceof RandomAccess
                ? Seq.<T>once(seek(list, count))
                : Seq.<T>from(elements).drop(count);
    }

    public static <T extends @Nullable Object> Seq<T> last(Iterable<? extends T> elements, int count) {
        if (count > 0 && elements instanceof List<? extends T> list && list instanceof RandomAccess) {
            ListIterator<? extends T> iterator = seek(list, Integer.MAX_VALUE);
            for (int i = 0; i < count && iterator.hasPrevious(); i++) {
                iterator.previous();
            }
            return Seq.<T>once(iterator);
        }
        return Seq.<T>from(elements).takeLast(count);
    }

    public static <T extends @Nullable Object> Option<Tuple2<Integer, T>> lastMatch(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        if (elements instanceof List<? extends T> list && list instanceof RandomAccess) {
            requireNonNull(predicate, "predicate is null");
            for (ListIterator<? extends T> iterator = seek(list, Integer.MAX_VALUE); iterator.hasPrevious(); ) {
                T element = iterator.previous();
                if (predicate.test(element)) {
                    return Option.some(Tuple2.<Integer, T>of(iterator.nextIndex(), element));
                }
            }
            return Option.none();
        }
        return Positions.<T>matches(elements, predicate).last();
    }

    /** Returns an iterator that stands before {@code index}, or at the end of a list that is shorter. */
    private static <T extends @Nullable Object> ListIterator<T> seek(List<T> list, int index) {
        ListIterator<T> iterator;
        try {
            iterator = list.listIterator(Math.min(index, list.size()));
        } catch (IndexOutOfBoundsException shrunkByAnotherThread) {
            iterator = list.listIterator();
        }
        while (iterator.nextIndex() < index && iterator.hasNext()) {
            iterator.next();
        }
        return iterator;
    }
}
