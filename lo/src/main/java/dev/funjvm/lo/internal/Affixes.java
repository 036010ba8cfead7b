package dev.funjvm.lo.internal;

import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Removes runs from the ends of a list, looking at each element once. */
public final class Affixes {
    private Affixes() {}

    public static <T extends @Nullable Object> List<T> trim(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        List<T> rest = Seq.<T>from(elements).dropWhile(predicate).toList();
        // The first of the rest has failed the test already.
        return Seq.<T>from(rest)
                .take(1)
                .concat(Seq.<T>from(rest).drop(1).dropLastWhile(predicate))
                .toList();
    }

    public static <T extends @Nullable Object> List<T> trimPrefix(
            Iterable<? extends T> elements, Iterable<? extends T> prefix) {
        return Affixes.<T>withoutRepeats(Seq.<T>from(elements), Inputs.<T>seq(prefix, "prefix"))
                .toList();
    }

    public static <T extends @Nullable Object> List<T> trimSuffix(
            Iterable<? extends T> elements, Iterable<? extends T> suffix) {
        return Affixes.<T>withoutRepeats(
                        Seq.<T>from(elements).reversed(),
                        Inputs.<T>seq(suffix, "suffix").reversed())
                .reversed()
                .toList();
    }

    private static <T extends @Nullable Object> Seq<T> withoutRepeats(Seq<T> elements, Seq<T> prefix) {
        List<T> all = elements.toList();
        List<T> unit = prefix.toList();
        int start = 0;
        while (!unit.isEmpty()
                && unit.size() <= all.size() - start
                && all.subList(start, start + unit.size()).equals(unit)) {
            start += unit.size();
        }
        return Seq.<T>from(all).drop(start);
    }
}
