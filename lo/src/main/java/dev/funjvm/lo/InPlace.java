package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Helpers that change the list they are given, in linear time for linked lists too. All other helpers leave their input
 * alone. The new content is computed first, so a callback that throws leaves the list as it was. An unmodifiable list
 * throws {@link UnsupportedOperationException}.
 */
public final class InPlace {
    private InPlace() {}

    /**
     * Removes the elements that fail {@code predicate}.
     *
     * <pre>{@code
     * List<Integer> numbers = new ArrayList<>(List.of(1, 2, 3, 4));
     * InPlace.filter(numbers, n -> n % 2 == 0);
     * numbers; // => [2, 4]
     * }</pre>
     */
    public static <T extends @Nullable Object> void filter(List<T> list, Predicate<? super T> predicate) {
        rewrite(list, () -> Lists.<T>filter(list, predicate));
    }

    /**
     * Removes the elements that fail {@code predicate} with their index before any removal.
     *
     * <pre>{@code
     * List<String> rows = new ArrayList<>(List.of("header", "a", "b"));
     * InPlace.filterIndexed(rows, (index, row) -> index > 0);
     * rows; // => [a, b]
     * }</pre>
     */
    public static <T extends @Nullable Object> void filterIndexed(
            List<T> list, BiPredicate<Integer, ? super T> predicate) {
        rewrite(list, () -> Lists.<T>filterIndexed(list, predicate));
    }

    /**
     * Replaces each element with what {@code mapper} makes of it.
     *
     * <pre>{@code
     * List<Integer> numbers = Arrays.asList(1, 2);
     * InPlace.map(numbers, n -> n * 10);
     * numbers; // => [10, 20]
     * }</pre>
     */
    public static <T extends @Nullable Object> void map(List<T> list, Function<? super T, ? extends T> mapper) {
        rewrite(list, () -> Lists.<T, T>map(list, mapper));
    }

    /**
     * Replaces each element with what {@code mapper} makes of its index and of it.
     *
     * <pre>{@code
     * List<String> steps = Arrays.asList("mix", "bake");
     * InPlace.mapIndexed(steps, (index, step) -> index + ":" + step);
     * steps; // => [0:mix, 1:bake]
     * }</pre>
     */
    public static <T extends @Nullable Object> void mapIndexed(
            List<T> list, BiFunction<Integer, ? super T, ? extends T> mapper) {
        rewrite(list, () -> Lists.<T, T>mapIndexed(list, mapper));
    }

    /**
     * Reverses the list.
     *
     * <pre>{@code
     * List<Integer> numbers = Arrays.asList(1, 2, 3);
     * InPlace.reverse(numbers);
     * numbers; // => [3, 2, 1]
     * }</pre>
     */
    public static <T extends @Nullable Object> void reverse(List<T> list) {
        rewrite(list, () -> Lists.<T>reversed(list));
    }

    /**
     * Puts the list in random order.
     *
     * <pre>{@code
     * List<Integer> deck = Arrays.asList(1, 2, 3);
     * InPlace.shuffle(deck, new SplittableRandom(1));
     * Lists.sorted(deck); // => [1, 2, 3]
     * }</pre>
     *
     * <p>On Android, the form that takes a generator needs API 35.
     */
    public static <T extends @Nullable Object> void shuffle(List<T> list, RandomGenerator random) {
        rewrite(list, () -> Lists.<T>shuffled(list, random));
    }

    /** Like {@link #shuffle(List, RandomGenerator)}, with the thread's own generator. */
    public static <T extends @Nullable Object> void shuffle(List<T> list) {
        rewrite(list, () -> Lists.<T>shuffled(list));
    }

    /**
     * Sorts the list by keys that are computed once each; elements with equal keys keep their order.
     *
     * <pre>{@code
     * List<String> words = Arrays.asList("ccc", "b", "a");
     * InPlace.sortBy(words, String::length);
     * words; // => [b, a, ccc]
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends Comparable<? super K>> void sortBy(
            List<T> list, Function<? super T, ? extends K> key) {
        rewrite(list, () -> Lists.<T, K>sortedBy(list, key));
    }

    private static <T extends @Nullable Object> void rewrite(List<T> list, Supplier<List<T>> compute) {
        requireNonNull(list, "list is null");
        List<T> content = compute.get();
        // Shrinking comes first, so that a list of fixed size refuses before it is changed.
        if (content.size() < list.size()) {
            list.subList(content.size(), list.size()).clear();
        }
        Iterator<T> replacements = content.iterator();
        list.replaceAll(unused -> replacements.next());
    }
}
