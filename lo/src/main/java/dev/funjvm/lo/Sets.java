package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.Loops;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Helpers that compare what iterables contain, by {@code equals} and in linear time. Results are lists in order of
 * first appearance.
 */
public final class Sets {
    private Sets() {}

    /**
     * Returns the elements as an unmodifiable set that keeps their order and may hold null.
     *
     * <pre>{@code
     * Sets.toSet(List.of(3, 1, 3)); // => [3, 1]
     * }</pre>
     */
    public static <T extends @Nullable Object> Set<T> toSet(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).toSet();
    }

    /**
     * Returns the values that occur in both, each once, in the order of {@code elements}.
     *
     * <pre>{@code
     * Sets.intersect(List.of(3, 1, 2, 1), List.of(1, 3, 3)); // => [3, 1]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> intersect(
            Iterable<? extends T> elements, Iterable<? extends T> other) {
        return Loops.<T>intersect(elements, other);
    }

    /**
     * Keeps the first element with each key that also occurs in {@code other}.
     *
     * <pre>{@code
     * Sets.intersectBy(List.of("a", "bc", "de"), List.of("xy"), String::length); // => [bc]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> intersectBy(
            Iterable<? extends T> elements,
            Iterable<? extends T> other,
            Function<? super T, ? extends @Nullable Object> key) {
        Seq<T> candidates = Seq.<T>from(elements);
        requireNonNull(key, "key is null");
        Set<@Nullable Object> unclaimed = new HashSet<>();
        Inputs.<T>seq(other, "other").forEach(element -> unclaimed.add(key.apply(element)));
        return candidates
                .filter(element -> unclaimed.remove(key.apply(element)))
                .toList();
    }

    /**
     * Returns the values that occur in either, each once.
     *
     * <pre>{@code
     * Sets.union(List.of(1, 2, 1), List.of(3, 2)); // => [1, 2, 3]
     * }</pre>
     *
     * <p>For any number of lists, apply {@link Lists#distinct} to {@link Lists#flatten}.
     */
    public static <T extends @Nullable Object> List<T> union(
            Iterable<? extends T> elements, Iterable<? extends T> other) {
        return Seq.<T>from(elements).union(other).toList();
    }

    /**
     * Keeps the first element with each key that occurs in either.
     *
     * <pre>{@code
     * Sets.unionBy(List.of("a"), List.of("b", "cd"), String::length); // => [a, cd]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> unionBy(
            Iterable<? extends T> elements,
            Iterable<? extends T> other,
            Function<? super T, ? extends @Nullable Object> key) {
        return Seq.<T>from(elements).concat(other).distinctBy(key).toList();
    }

    /**
     * Returns the values that do not occur in {@code other}, each once. To keep repeats, see {@link #without}.
     *
     * <pre>{@code
     * Sets.difference(List.of(1, 2, 1, 3), List.of(2)); // => [1, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> difference(
            Iterable<? extends T> elements, Iterable<? extends T> other) {
        return Seq.<T>from(elements).difference(other).toList();
    }

    /**
     * Leaves out the elements that occur in {@code excluded}, and keeps all others, repeats included.
     *
     * <pre>{@code
     * Sets.without(List.of(1, 2, 1, 3), List.of(2)); // => [1, 1, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> without(
            Iterable<? extends T> elements, Iterable<? extends T> excluded) {
        return Sets.<T, T>withoutBy(elements, excluded, element -> element);
    }

    /**
     * Leaves out the elements whose key occurs in {@code excluded}.
     *
     * <pre>{@code
     * Sets.withoutBy(List.of("a", "bc", "d"), List.of(1), String::length); // => [bc]
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends @Nullable Object> List<T> withoutBy(
            Iterable<? extends T> elements, Iterable<? extends K> excluded, Function<? super T, ? extends K> key) {
        Seq<T> candidates = Seq.<T>from(elements);
        requireNonNull(key, "key is null");
        Set<K> keys = Inputs.<K>seq(excluded, "excluded").toSet();
        return candidates.filter(element -> !keys.contains(key.apply(element))).toList();
    }

    /**
     * Tells whether each of {@code values} occurs among the elements.
     *
     * <pre>{@code
     * Sets.containsAll(List.of(1, 2, 3), List.of(3, 1, 1)); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean containsAll(
            Iterable<? extends T> elements, Iterable<? extends T> values) {
        Seq<T> candidates = Seq.<T>from(elements);
        Set<T> missing = Inputs.<T>seq(values, "values").into(new HashSet<T>());
        return missing.isEmpty() || candidates.any(element -> missing.remove(element) && missing.isEmpty());
    }

    /**
     * Tells whether any of {@code values} occurs among the elements.
     *
     * <pre>{@code
     * Sets.containsAny(List.of(1, 2, 3), List.of(9, 3)); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean containsAny(
            Iterable<? extends T> elements, Iterable<? extends T> values) {
        return Seq.<T>from(elements).any(Predicates.<T>oneOf(values));
    }

    /**
     * Tells whether both have the same values, each as many times, in any order.
     *
     * <pre>{@code
     * Sets.sameElements(List.of(1, 2, 2), List.of(2, 1, 2)); // => true
     * Sets.sameElements(List.of(1, 2, 2), List.of(1, 1, 2)); // => false
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean sameElements(
            Iterable<? extends T> elements, Iterable<? extends T> other) {
        return Sets.<T>sameElementsBy(elements, other, element -> element);
    }

    /**
     * Tells whether both have the same keys, each as many times, in any order.
     *
     * <pre>{@code
     * Sets.sameElementsBy(List.of("a", "bc"), List.of("xy", "z"), String::length); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean sameElementsBy(
            Iterable<? extends T> elements,
            Iterable<? extends T> other,
            Function<? super T, ? extends @Nullable Object> key) {
        requireNonNull(other, "other is null");
        return Lists.<T, @Nullable Object>countBy(elements, key).equals(Lists.<T, @Nullable Object>countBy(other, key));
    }
}
