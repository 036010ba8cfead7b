package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.Frequencies;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.Positions;
import dev.funjvm.lo.internal.Tails;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Helpers that search any {@link Iterable} and read no more of it than they need. "No element" is {@code None}. A
 * search that would put a null element in an {@link Option} throws {@link NullPointerException}; the forms that end in
 * {@code Or} or {@code WithIndex} can return it.
 */
public final class Find {
    private Find() {}

    // region By position

    /**
     * Returns the first element, if there is one.
     *
     * <pre>{@code
     * Find.first(List.of(3, 4)); // => Some(3)
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<@NonNull T> first(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).first();
    }

    /**
     * Returns the first element, or {@code fallback} if there is none.
     *
     * <pre>{@code
     * Find.firstOr(List.of(), "none"); // => "none"
     * }</pre>
     */
    public static <T extends @Nullable Object> T firstOr(Iterable<? extends T> elements, T fallback) {
        return Seq.<T>from(elements).firstOr(fallback);
    }

    /**
     * Returns the last element, if there is one.
     *
     * <pre>{@code
     * Find.last(List.of(3, 4)); // => Some(4)
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<@NonNull T> last(Iterable<? extends T> elements) {
        return present(Positions.<T>at(elements, -1), "lastOr");
    }

    /**
     * Returns the last element, or {@code fallback} if there is none.
     *
     * <pre>{@code
     * Find.lastOr(List.of(3, 4), 0); // => 4
     * }</pre>
     */
    public static <T extends @Nullable Object> T lastOr(Iterable<? extends T> elements, T fallback) {
        return Find.<T>nthOr(elements, -1, fallback);
    }

    /**
     * Returns the element at {@code index}, which counts from the end if it is negative.
     *
     * <pre>{@code
     * Find.nth(List.of("a", "b", "c"), -2); // => Some(b)
     * Find.nth(List.of("a", "b", "c"), 3); // => None
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<@NonNull T> nth(Iterable<? extends T> elements, int index) {
        return present(Positions.<T>at(elements, index), "nthOr");
    }

    /**
     * Like {@link #nth}, with {@code fallback} for an index out of range.
     *
     * <pre>{@code
     * Find.nthOr(List.of("a", "b"), 5, "?"); // => "?"
     * }</pre>
     */
    public static <T extends @Nullable Object> T nthOr(Iterable<? extends T> elements, int index, T fallback) {
        return Positions.<T>at(elements, index).firstOr(fallback);
    }

    /**
     * Picks an element at random, if there is one. For several, see {@link Lists#samples}.
     *
     * <pre>{@code
     * Find.sample(List.of("only"), new SplittableRandom(1)); // => Some(only)
     * }</pre>
     *
     * <p>On Android, the form that takes a generator needs API 35.
     */
    public static <T extends @Nullable Object> Option<@NonNull T> sample(
            Iterable<? extends T> elements, RandomGenerator random) {
        return present(Seq.<T>from(Lists.<T>samples(elements, 1, random)), "Lists.samples");
    }

    /** Like {@link #sample(Iterable, RandomGenerator)}, with the thread's own generator. */
    public static <T extends @Nullable Object> Option<@NonNull T> sample(Iterable<? extends T> elements) {
        return present(Seq.<T>from(Lists.<T>samples(elements, 1)), "Lists.samples");
    }

    // region By content

    /**
     * Returns the first element that passes {@code predicate}.
     *
     * <pre>{@code
     * Find.find(List.of(1, 4, 6), n -> n % 2 == 0); // => Some(4)
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<@NonNull T> find(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return present(Seq.<T>from(elements).filter(predicate), "findOr");
    }

    /**
     * Returns the first element that passes {@code predicate}, or {@code fallback} if none does.
     *
     * <pre>{@code
     * Find.findOr(List.of(1, 3), 0, n -> n % 2 == 0); // => 0
     * }</pre>
     */
    public static <T extends @Nullable Object> T findOr(
            Iterable<? extends T> elements, T fallback, Predicate<? super T> predicate) {
        return Seq.<T>from(elements).filter(predicate).firstOr(fallback);
    }

    /**
     * Returns the index and the value of the first element that passes {@code predicate}.
     *
     * <pre>{@code
     * Find.findWithIndex(List.of("a", "bc", "de"), text -> text.length() == 2); // => Some((1, bc))
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<Tuple2<Integer, T>> findWithIndex(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Positions.<T>matches(elements, predicate).first();
    }

    /**
     * Returns the index and the value of the last element that passes {@code predicate}. A random-access list is searched from its end.
     *
     * <pre>{@code
     * Find.findLastWithIndex(List.of("a", "bc", "de"), text -> text.length() == 2); // => Some((2, de))
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<Tuple2<Integer, T>> findLastWithIndex(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Tails.<T>lastMatch(elements, predicate);
    }

    /**
     * Returns the index of the first element that equals {@code element}.
     *
     * <pre>{@code
     * Find.indexOf(List.of("a", "b", "a"), "a"); // => Some(0)
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<Integer> indexOf(Iterable<? extends T> elements, T element) {
        return Seq.<T>from(elements).indexOf(element).map(Math::toIntExact);
    }

    /**
     * Returns the index of the last element that equals {@code element}.
     *
     * <pre>{@code
     * Find.lastIndexOf(List.of("a", "b", "a"), "a"); // => Some(2)
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<Integer> lastIndexOf(Iterable<? extends T> elements, T element) {
        return Tails.<T>lastMatch(elements, Predicates.<T>equalTo(element)).map(Tuple2::first);
    }

    /**
     * Returns the elements that occur only once. To keep one of each, see {@link Lists#distinct}.
     *
     * <pre>{@code
     * Find.uniques(List.of(1, 2, 1, 3)); // => [2, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> uniques(Iterable<? extends T> elements) {
        return Find.<T>uniquesBy(elements, element -> element);
    }

    /**
     * Returns the elements whose key occurs only once.
     *
     * <pre>{@code
     * Find.uniquesBy(List.of("a", "bc", "d"), String::length); // => [bc]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> uniquesBy(
            Iterable<? extends T> elements, Function<? super T, ? extends @Nullable Object> key) {
        return Seq.<T>from(elements).uniquesBy(key).toList();
    }

    /**
     * Returns the values that occur more than once, in order of first appearance.
     *
     * <pre>{@code
     * Find.duplicates(List.of(1, 2, 2, 3, 1)); // => [1, 2]
     * }</pre>
     *
     * <p>{@link Seq#duplicates} cannot look ahead, and gives them in order of second appearance.
     */
    public static <T extends @Nullable Object> List<T> duplicates(Iterable<? extends T> elements) {
        return Find.<T>duplicatesBy(elements, element -> element);
    }

    /**
     * Returns the first element with each key that occurs more than once.
     *
     * <pre>{@code
     * Find.duplicatesBy(List.of("a", "bc", "d"), String::length); // => [a]
     * }</pre>
     *
     * <p>{@link Seq#duplicatesBy} cannot look ahead, so it gives the <em>second</em> element with each such key, here
     * {@code d}, in the order in which those come.
     */
    public static <T extends @Nullable Object> List<T> duplicatesBy(
            Iterable<? extends T> elements, Function<? super T, ? extends @Nullable Object> key) {
        return Frequencies.<T>firstOfRepeated(elements, key);
    }

    // region Extremes

    /**
     * Returns the least element; of equal ones, the first. For doubles that may be NaN, see {@link Numbers#min}.
     *
     * <pre>{@code
     * Find.min(List.of(3, 1, 2)); // => Some(1)
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Option<T> min(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).min();
    }

    /** Like {@link #min(Iterable)}, in the order of {@code comparator}. */
    public static <T extends @Nullable Object> Option<@NonNull T> min(
            Iterable<? extends T> elements, Comparator<? super T> comparator) {
        return Seq.<T>from(elements).min(comparator);
    }

    /**
     * Returns the element with the least key; of equal ones, the first.
     *
     * <pre>{@code
     * Find.minBy(List.of("bb", "a", "cc"), String::length); // => Some(a)
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends Comparable<? super K>> Option<@NonNull T> minBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        return Seq.<T>from(elements).<K>minBy(key);
    }

    /**
     * Returns the index and the value of the least element; of equal ones, the first.
     *
     * <pre>{@code
     * Find.minWithIndex(List.of(3, 1, 2)); // => Some((1, 1))
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Option<Tuple2<Integer, T>> minWithIndex(
            Iterable<? extends T> elements) {
        return Find.<T>minWithIndex(elements, Comparator.naturalOrder());
    }

    /** Like {@link #minWithIndex(Iterable)}, in the order of {@code comparator}. */
    public static <T extends @Nullable Object> Option<Tuple2<Integer, T>> minWithIndex(
            Iterable<? extends T> elements, Comparator<? super T> comparator) {
        return Positions.<T>indexed(elements).min(Find.<T>byValue(comparator));
    }

    /**
     * Returns the greatest element; of equal ones, the first. For doubles that may be NaN, see {@link Numbers#max}.
     *
     * <pre>{@code
     * Find.max(List.of(3, 1, 2)); // => Some(3)
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Option<T> max(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).max();
    }

    /** Like {@link #max(Iterable)}, in the order of {@code comparator}. */
    public static <T extends @Nullable Object> Option<@NonNull T> max(
            Iterable<? extends T> elements, Comparator<? super T> comparator) {
        return Seq.<T>from(elements).max(comparator);
    }

    /**
     * Returns the element with the greatest key; of equal ones, the first.
     *
     * <pre>{@code
     * Find.maxBy(List.of("bb", "a", "cc"), String::length); // => Some(bb)
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends Comparable<? super K>> Option<@NonNull T> maxBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        return Seq.<T>from(elements).<K>maxBy(key);
    }

    /**
     * Returns the index and the value of the greatest element; of equal ones, the first.
     *
     * <pre>{@code
     * Find.maxWithIndex(List.of(3, 1, 2)); // => Some((0, 3))
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Option<Tuple2<Integer, T>> maxWithIndex(
            Iterable<? extends T> elements) {
        return Find.<T>maxWithIndex(elements, Comparator.naturalOrder());
    }

    /** Like {@link #maxWithIndex(Iterable)}, in the order of {@code comparator}. */
    public static <T extends @Nullable Object> Option<Tuple2<Integer, T>> maxWithIndex(
            Iterable<? extends T> elements, Comparator<? super T> comparator) {
        return Positions.<T>indexed(elements).max(Find.<T>byValue(comparator));
    }

    // region Testing

    /**
     * Tells whether an element equals {@code element}.
     *
     * <pre>{@code
     * Find.contains(List.of("a", "b"), "b"); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean contains(Iterable<? extends T> elements, T element) {
        return Seq.<T>from(elements).contains(element);
    }

    /**
     * Tells whether an element passes {@code predicate}.
     *
     * <pre>{@code
     * Find.any(List.of(1, 2), n -> n > 1); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean any(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Seq.<T>from(elements).any(predicate);
    }

    /**
     * Tells whether every element passes {@code predicate}, which is so if there are none.
     *
     * <pre>{@code
     * Find.all(List.of(1, 2), n -> n > 1); // => false
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean all(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Seq.<T>from(elements).all(predicate);
    }

    /**
     * Tells whether no element passes {@code predicate}.
     *
     * <pre>{@code
     * Find.none(List.of(1, 2), n -> n > 2); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean none(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Seq.<T>from(elements).none(predicate);
    }

    /**
     * Tells whether the elements start with {@code prefix}.
     *
     * <pre>{@code
     * Find.startsWith(List.of(1, 2, 3), List.of(1, 2)); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean startsWith(
            Iterable<? extends T> elements, Iterable<? extends T> prefix) {
        return Seq.<T>from(elements).startsWith(Inputs.<T>seq(prefix, "prefix").toList());
    }

    /**
     * Tells whether the elements end with {@code suffix}.
     *
     * <pre>{@code
     * Find.endsWith(List.of(1, 2, 3), List.of(2, 3)); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean endsWith(
            Iterable<? extends T> elements, Iterable<? extends T> suffix) {
        requireNonNull(elements, "elements is null");
        List<T> wanted = Inputs.<T>seq(suffix, "suffix").toList();
        return Tails.<T>last(elements, wanted.size()).contentEquals(wanted);
    }

    /**
     * Tells whether no element is less than the one before it.
     *
     * <pre>{@code
     * Find.isSorted(List.of(1, 2, 2)); // => true
     * }</pre>
     */
    public static <T extends Comparable<? super T>> boolean isSorted(Iterable<? extends T> elements) {
        return Find.<T>isSorted(elements, Comparator.naturalOrder());
    }

    /** Like {@link #isSorted(Iterable)}, in the order of {@code comparator}. */
    public static <T extends @Nullable Object> boolean isSorted(
            Iterable<? extends T> elements, Comparator<? super T> comparator) {
        return Seq.<T>from(elements).isSorted(comparator);
    }

    /**
     * Tells whether no element's key is less than the one before it.
     *
     * <pre>{@code
     * Find.isSortedBy(List.of("z", "ab"), String::length); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends Comparable<? super K>> boolean isSortedBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        return Find.<K>isSorted(Seq.<T>from(elements).<K>map(requireNonNull(key, "key is null")));
    }

    /**
     * Tells whether no two elements are equal.
     *
     * <pre>{@code
     * Find.isDistinct(List.of(1, 2, 1)); // => false
     * }</pre>
     */
    public static <T extends @Nullable Object> boolean isDistinct(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).all(new HashSet<T>()::add);
    }

    /**
     * Tells whether no two elements have the same key.
     *
     * <pre>{@code
     * Find.isDistinctBy(List.of("a", "bc"), String::length); // => true
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends @Nullable Object> boolean isDistinctBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        return Find.<K>isDistinct(Seq.<T>from(elements).<K>map(requireNonNull(key, "key is null")));
    }

    private static <T extends @Nullable Object> Comparator<Tuple2<Integer, T>> byValue(
            Comparator<? super T> comparator) {
        requireNonNull(comparator, "comparator is null");
        return (left, right) -> comparator.compare(left.second(), right.second());
    }

    /** Returns the first element; for a null one, names the helper of this module that can return it. */
    private static <T extends @Nullable Object> Option<@NonNull T> present(Seq<T> found, String wayOut) {
        return found.peek(element -> requireNonNull(
                        element, () -> "the element found is null; use " + wayOut + ", or filterNotNull first"))
                .first();
    }
}
