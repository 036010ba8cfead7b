package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.Affixes;
import dev.funjvm.lo.internal.Dice;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.Loops;
import dev.funjvm.lo.internal.Positions;
import dev.funjvm.lo.internal.Samples;
import dev.funjvm.lo.internal.Tails;
import dev.funjvm.mo.Function3;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Helpers that transform, slice and group any {@link Iterable} at once. A result is an unmodifiable copy that may hold
 * null. To search, see {@link Find}; to compare contents, {@link Sets}; to chain several steps without the lists
 * between them, {@link Seq}.
 */
public final class Lists {
    private static final int MOST_STORED_REPEATS = 1 << 20;

    private Lists() {}

    // region Creating

    /**
     * Copies the elements. Unlike {@link List#copyOf}, it accepts null elements and any iterable.
     *
     * <pre>{@code
     * Lists.copy(Arrays.asList("a", null)); // => [a, null]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> copy(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).toList();
    }

    /**
     * Returns {@code count} references to {@code element}. For separate objects, see {@link #times}.
     *
     * <pre>{@code
     * Lists.repeat("ho", 3); // => [ho, ho, ho]
     * }</pre>
     *
     * <p>Above 2<sup>20</sup> elements the result is {@link Collections#nCopies}, which takes no memory, but which Kryo
     * and Jackson's default typing cannot read back.
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <T extends @Nullable Object> List<T> repeat(T element, int count) {
        Inputs.atLeast(0, count, "count");
        List<T> view = Collections.nCopies(count, element);
        return count > MOST_STORED_REPEATS ? view : Lists.<T>copy(view);
    }

    /**
     * Computes {@code count} elements from their indexes.
     *
     * <pre>{@code
     * Lists.times(4, index -> index * index); // => [0, 1, 4, 9]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <T extends @Nullable Object> List<T> times(int count, IntFunction<? extends T> generator) {
        Inputs.atLeast(0, count, "count");
        requireNonNull(generator, "generator is null");
        return IntSeq.range(0, count).<T>mapToObj(generator).toList();
    }

    // region Transforming

    /**
     * Transforms each element.
     *
     * <pre>{@code
     * Lists.map(List.of("a", "bc"), String::length); // => [1, 2]
     * }</pre>
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
            Iterable<? extends T> elements, Function<? super T, ? extends R> mapper) {
        return Loops.<T, R>map(elements, mapper);
    }

    /**
     * Transforms each element with its index, counted from 0.
     *
     * <pre>{@code
     * Lists.mapIndexed(List.of("a", "b"), (index, text) -> index + text); // => [0a, 1b]
     * }</pre>
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> List<R> mapIndexed(
            Iterable<? extends T> elements, BiFunction<Integer, ? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return Seq.<T>from(elements)
                .<R>mapIndexed((index, element) -> mapper.apply(Math.toIntExact(index), element))
                .toList();
    }

    /**
     * Replaces each element with the elements of an iterable.
     *
     * <pre>{@code
     * Lists.flatMap(List.of("fooBar", "baz"), Strings::words); // => [foo, Bar, baz]
     * }</pre>
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> List<R> flatMap(
            Iterable<? extends T> elements, Function<? super T, ? extends Iterable<? extends R>> mapper) {
        return Seq.<T>from(elements).<R>flatMap(mapper).toList();
    }

    /**
     * Replaces each element with the elements of an iterable made from it and its index, counted from 0.
     *
     * <pre>{@code
     * Lists.flatMapIndexed(List.of("a", "b"), (index, text) -> Lists.repeat(text, index + 1)); // => [a, b, b]
     * }</pre>
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> List<R> flatMapIndexed(
            Iterable<? extends T> elements, BiFunction<Integer, ? super T, ? extends Iterable<? extends R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return Seq.<T>from(elements)
                .<R>flatMapIndexed((index, element) -> mapper.apply(Math.toIntExact(index), element))
                .toList();
    }

    /**
     * Replaces the elements that equal {@code target}: all of them, or the first {@code limit}.
     *
     * <pre>{@code
     * Lists.replace(List.of(0, 1, 0), 0, 9); // => [9, 1, 9]
     * Lists.replace(List.of(0, 1, 0), 0, 9, 1); // => [9, 1, 0]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> replace(
            Iterable<? extends T> elements, T target, T replacement) {
        return Lists.<T>replace(elements, target, replacement, Integer.MAX_VALUE);
    }

    /** Replaces at most {@code limit} elements; as in samber/lo, a negative limit means all. */
    public static <T extends @Nullable Object> List<T> replace(
            Iterable<? extends T> elements, T target, T replacement, int limit) {
        return Positions.<T>replace(elements, target, replacement, limit);
    }

    // region Selecting

    /**
     * Keeps the elements that pass {@code predicate}. To keep both kinds, see {@link #partition}.
     *
     * <pre>{@code
     * Lists.filter(List.of(1, 2, 3, 4), n -> n % 2 == 0); // => [2, 4]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> filter(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Loops.<T>filter(elements, predicate);
    }

    /**
     * Keeps the elements that pass {@code predicate} with their index, counted from 0.
     *
     * <pre>{@code
     * Lists.filterIndexed(List.of("a", "b", "c"), (index, text) -> index % 2 == 0); // => [a, c]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> filterIndexed(
            Iterable<? extends T> elements, BiPredicate<Integer, ? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        return Seq.<T>from(elements)
                .filterIndexed((index, element) -> predicate.test(Math.toIntExact(index), element))
                .toList();
    }

    /**
     * Transforms each element, and keeps the results that are present.
     *
     * <pre>{@code
     * Map<String, Integer> ports = Map.of("http", 80);
     * Lists.filterMap(List.of("http", "ftp"), name -> Option.ofNullable(ports.get(name))); // => [80]
     * }</pre>
     */
    public static <T extends @Nullable Object, R> List<R> filterMap(
            Iterable<? extends T> elements, Function<? super T, ? extends Option<? extends R>> mapper) {
        return Seq.<T>from(elements).<R>filterMap(mapper).toList();
    }

    /**
     * Keeps the instances of {@code type}.
     *
     * <pre>{@code
     * Lists.filterIsInstance(List.of(1, "a", 2), Integer.class); // => [1, 2]
     * }</pre>
     */
    public static <R> List<R> filterIsInstance(Iterable<? extends @Nullable Object> elements, Class<R> type) {
        return Seq.from(elements).filterIsInstance(type).toList();
    }

    /**
     * Leaves out the nulls.
     *
     * <pre>{@code
     * Lists.filterNotNull(Arrays.asList("a", null, "b")); // => [a, b]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<@NonNull T> filterNotNull(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).filterNotNull().toList();
    }

    /**
     * Keeps the first of equal elements.
     *
     * <pre>{@code
     * Lists.distinct(List.of(2, 1, 2, 3, 1)); // => [2, 1, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> distinct(Iterable<? extends T> elements) {
        return Loops.<T>distinct(elements);
    }

    /**
     * Keeps the first element with each key.
     *
     * <pre>{@code
     * Lists.distinctBy(List.of("a", "bc", "d"), String::length); // => [a, bc]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> distinctBy(
            Iterable<? extends T> elements, Function<? super T, ? extends @Nullable Object> key) {
        return Seq.<T>from(elements).distinctBy(key).toList();
    }

    /**
     * Leaves out the elements at {@code indexes}. A negative index counts from the end; one out of range is ignored.
     *
     * <pre>{@code
     * Lists.dropByIndex(List.of("a", "b", "c", "d"), 0, -1, 99); // => [b, c]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> dropByIndex(Iterable<? extends T> elements, int... indexes) {
        return Positions.<T>dropByIndex(elements, indexes);
    }

    /**
     * Picks {@code count} elements from different positions, in random order; all of them if there are fewer.
     *
     * <pre>{@code
     * Lists.samples(List.of("a", "b", "c"), 2, new SplittableRandom(1)).size(); // => 2
     * }</pre>
     *
     * <p>Of an input that is not a collection, it holds only {@code count} elements at a time. For a single one, see {@link Find#sample}.
     *
     * <p>On Android, the form that takes a generator needs API 35.
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <T extends @Nullable Object> List<T> samples(
            Iterable<? extends T> elements, int count, RandomGenerator random) {
        return Samples.<T>of(elements, count, Dice.of(random));
    }

    /** Like {@link #samples(Iterable, int, RandomGenerator)}, with the thread's own generator. */
    public static <T extends @Nullable Object> List<T> samples(Iterable<? extends T> elements, int count) {
        return Samples.<T>of(elements, count, Dice.ANY_THREAD);
    }

    // region Slicing

    /**
     * Keeps the first {@code count} elements.
     *
     * <pre>{@code
     * Lists.take(List.of(1, 2, 3), 2); // => [1, 2]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <T extends @Nullable Object> List<T> take(Iterable<? extends T> elements, int count) {
        return Seq.<T>from(elements).take(count).toList();
    }

    /**
     * Keeps the last {@code count} elements.
     *
     * <pre>{@code
     * Lists.takeLast(List.of(1, 2, 3), 2); // => [2, 3]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <T extends @Nullable Object> List<T> takeLast(Iterable<? extends T> elements, int count) {
        return Tails.<T>last(elements, count).toList();
    }

    /**
     * Keeps the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * Lists.takeWhile(List.of(1, 2, 5, 1), n -> n < 3); // => [1, 2]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> takeWhile(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Seq.<T>from(elements).takeWhile(predicate).toList();
    }

    /**
     * Leaves out the first {@code count} elements.
     *
     * <pre>{@code
     * Lists.drop(List.of(1, 2, 3), 2); // => [3]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <T extends @Nullable Object> List<T> drop(Iterable<? extends T> elements, int count) {
        return Tails.<T>after(elements, count).toList();
    }

    /**
     * Leaves out the last {@code count} elements.
     *
     * <pre>{@code
     * Lists.dropLast(List.of(1, 2, 3), 2); // => [1]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <T extends @Nullable Object> List<T> dropLast(Iterable<? extends T> elements, int count) {
        return Seq.<T>from(elements).dropLast(count).toList();
    }

    /**
     * Leaves out the elements at the start that pass {@code predicate}.
     *
     * <pre>{@code
     * Lists.dropWhile(List.of(1, 2, 5, 1), n -> n < 3); // => [5, 1]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> dropWhile(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Seq.<T>from(elements).dropWhile(predicate).toList();
    }

    /**
     * Leaves out the elements at the end that pass {@code predicate}.
     *
     * <pre>{@code
     * Lists.dropLastWhile(List.of("a", "", "b", ""), String::isEmpty); // => [a, , b]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> dropLastWhile(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Affixes.<T>dropLastWhile(elements, predicate);
    }

    /**
     * Keeps the elements from index {@code from} to before {@code toExclusive}. A bound out of range is moved into it.
     *
     * <pre>{@code
     * Lists.slice(List.of(5, 6, 7), 1, 99); // => [6, 7]
     * Lists.slice(List.of(5, 6, 7), -4, 2); // => [5, 6]
     * }</pre>
     *
     * <p>To count from the end, see {@link #subset}.
     */
    public static <T extends @Nullable Object> List<T> slice(
            Iterable<? extends T> elements, int from, int toExclusive) {
        int start = Math.max(0, from);
        return Positions.<T>subset(elements, start, Math.max(start, toExclusive) - start);
    }

    /**
     * Keeps a stretch of up to {@code length} neighbours, repeats included, from {@code offset}. A negative offset counts from the end.
     *
     * <pre>{@code
     * Lists.subset(List.of(1, 2, 3, 4), -3, 2); // => [2, 3]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code length} is negative
     */
    public static <T extends @Nullable Object> List<T> subset(Iterable<? extends T> elements, int offset, int length) {
        return Positions.<T>subset(elements, offset, length);
    }

    /**
     * Leaves out the elements at both ends that pass {@code predicate}.
     *
     * <pre>{@code
     * Lists.trim(List.of(0, 1, 0, 2, 0, 0), Predicates.equalTo(0)); // => [1, 0, 2]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> trim(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Affixes.<T>trim(elements, predicate);
    }

    /**
     * Leaves out {@code prefix} once, if the elements {@linkplain Find#startsWith start with} it.
     *
     * <pre>{@code
     * Lists.removePrefix(List.of(1, 2, 1, 2, 3), List.of(1, 2)); // => [1, 2, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> removePrefix(
            Iterable<? extends T> elements, Iterable<? extends T> prefix) {
        return Seq.<T>from(elements)
                .removePrefix(Inputs.<T>seq(prefix, "prefix").toList())
                .toList();
    }

    /**
     * Leaves out {@code suffix} once, if the elements {@linkplain Find#endsWith end with} it.
     *
     * <pre>{@code
     * Lists.removeSuffix(List.of(1, 0, 0), List.of(0)); // => [1, 0]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> removeSuffix(
            Iterable<? extends T> elements, Iterable<? extends T> suffix) {
        return Seq.<T>from(elements)
                .removeSuffix(Inputs.<T>seq(suffix, "suffix").toList())
                .toList();
    }

    /**
     * Leaves out {@code prefix} as often as it repeats at the start, where Go's {@code strings.TrimPrefix} stops at one. To do so once, see {@link #removePrefix}.
     *
     * <pre>{@code
     * Lists.trimPrefix(List.of(1, 2, 1, 2, 1), List.of(1, 2)); // => [1]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> trimPrefix(
            Iterable<? extends T> elements, Iterable<? extends T> prefix) {
        return Seq.<T>from(elements)
                .trimPrefix(Inputs.<T>seq(prefix, "prefix").toList())
                .toList();
    }

    /**
     * Leaves out {@code suffix} as often as it repeats at the end, where Go's {@code strings.TrimSuffix} stops at one. To do so once, see {@link #removeSuffix}.
     *
     * <pre>{@code
     * Lists.trimSuffix(List.of(1, 0, 0), List.of(0)); // => [1]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> trimSuffix(
            Iterable<? extends T> elements, Iterable<? extends T> suffix) {
        return Seq.<T>from(elements)
                .trimSuffix(Inputs.<T>seq(suffix, "suffix").toList())
                .toList();
    }

    /**
     * Returns what comes before and after the first occurrence of {@code separator}, if there is one.
     *
     * <pre>{@code
     * Lists.cut(List.of(1, 0, 0, 2, 0, 0), List.of(0, 0)); // => Some(([1], [2, 0, 0]))
     * }</pre>
     */
    public static <T extends @Nullable Object> Option<Tuple2<List<T>, List<T>>> cut(
            Iterable<? extends T> elements, Iterable<? extends T> separator) {
        return Seq.<T>from(elements).cut(Inputs.<T>seq(separator, "separator").toList());
    }

    // region Grouping

    /**
     * Splits the elements into lists of {@code size}; the last one may be shorter.
     *
     * <pre>{@code
     * Lists.chunk(List.of(1, 2, 3), 2); // => [[1, 2], [3]]
     * }</pre>
     *
     * <p>For lists that overlap, see {@link #window}.
     *
     * @throws IllegalArgumentException if {@code size} is less than 1
     */
    public static <T extends @Nullable Object> List<List<T>> chunk(Iterable<? extends T> elements, int size) {
        return Loops.<T>chunk(elements, size);
    }

    /**
     * Returns each full list of {@code size} neighbours, starting a new one every {@code step} elements.
     *
     * <pre>{@code
     * Lists.window(List.of(1, 2, 3, 4, 5, 6), 3, 2); // => [[1, 2, 3], [3, 4, 5]]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code size} or {@code step} is less than 1
     */
    public static <T extends @Nullable Object> List<List<T>> window(
            Iterable<? extends T> elements, int size, int step) {
        return Seq.<T>from(elements).window(size, step).toList();
    }

    /** Like {@link #window(Iterable, int, int)}, with a step of 1. */
    public static <T extends @Nullable Object> List<List<T>> window(Iterable<? extends T> elements, int size) {
        return Lists.<T>window(elements, size, 1);
    }

    /**
     * Gathers the elements with each key, in order of first appearance.
     *
     * <pre>{@code
     * Lists.groupBy(List.of("bc", "a", "de"), String::length); // => {2=[bc, de], 1=[a]}
     * Lists.groupBy(List.of("bc", "a", "de"), String::length, Strings::capitalize); // => {2=[Bc, De], 1=[A]}
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends @Nullable Object> Map<K, List<T>> groupBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        return Loops.<T, K>groupBy(elements, key);
    }

    /** Like {@link #groupBy(Iterable, Function)}, but gathers a value taken from each element. */
    public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
            Map<K, List<V>> groupBy(
                    Iterable<? extends T> elements,
                    Function<? super T, ? extends K> key,
                    Function<? super T, ? extends V> value) {
        return Seq.<T>from(elements).<K, V>mapToPairs(key, value).groupByKey();
    }

    /**
     * Counts the elements with each key, in order of first appearance.
     *
     * <pre>{@code
     * Lists.countBy(List.of("a", "b", "a"), word -> word); // => {a=2, b=1}
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends @Nullable Object> Map<K, Long> countBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        return Seq.<T>from(elements).<K>countBy(key);
    }

    /**
     * Returns the elements that pass {@code predicate}, and those that do not.
     *
     * <pre>{@code
     * Lists.partition(List.of(1, 2, 3), n -> n > 1); // => ([2, 3], [1])
     * }</pre>
     */
    public static <T extends @Nullable Object> Tuple2<List<T>, List<T>> partition(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Seq.<T>from(elements).partition(predicate);
    }

    /**
     * Looks the elements up by a key; of those with the same key, the last wins.
     *
     * <pre>{@code
     * Lists.associateBy(List.of("a", "bc", "d"), String::length); // => {1=d, 2=bc}
     * }</pre>
     *
     * <p>To refuse a repeated key, see {@link #toMap}.
     */
    public static <T extends @Nullable Object, K extends @Nullable Object> Map<K, T> associateBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        return Lists.<T, K, T>toMap(elements, key, element -> element, (earlier, later) -> later);
    }

    /**
     * Returns a map with an entry for each element, in order of first appearance.
     *
     * <pre>{@code
     * Lists.toMap(List.of("a", "bc"), word -> word, String::length); // => {a=1, bc=2}
     * Lists.toMap(List.of("a", "a"), word -> word, String::length, Integer::sum); // => {a=2}
     * }</pre>
     *
     * @throws IllegalStateException if a key comes twice
     */
    public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object> Map<K, V> toMap(
            Iterable<? extends T> elements,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value) {
        return Seq.<T>from(elements).<K, V>toMap(key, value);
    }

    /**
     * Like {@link #toMap(Iterable, Function, Function)}; {@code merge} combines the earlier and the later value of a
     * key.
     */
    public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object> Map<K, V> toMap(
            Iterable<? extends T> elements,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BiFunction<? super V, ? super V, ? extends V> merge) {
        return Seq.<T>from(elements).<K, V>toMap(key, value, merge);
    }

    // region Ordering

    /**
     * Returns the elements last to first. To change a list itself, see {@link InPlace#reverse}.
     *
     * <pre>{@code
     * Lists.reversed(List.of(1, 2, 3)); // => [3, 2, 1]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> reversed(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).reversed().toList();
    }

    /**
     * Returns the elements in random order. To change a list itself, see {@link InPlace#shuffle}.
     *
     * <pre>{@code
     * Sets.sameElements(Lists.shuffled(List.of(1, 2, 3), new SplittableRandom(1)), List.of(1, 2, 3)); // => true
     * }</pre>
     *
     * <p>On Android, the form that takes a generator needs API 35.
     */
    public static <T extends @Nullable Object> List<T> shuffled(
            Iterable<? extends T> elements, RandomGenerator random) {
        return Seq.<T>from(elements).shuffled(random).toList();
    }

    /** Like {@link #shuffled(Iterable, RandomGenerator)}, with the thread's own generator. */
    public static <T extends @Nullable Object> List<T> shuffled(Iterable<? extends T> elements) {
        return Seq.<T>from(elements).shuffled().toList();
    }

    /**
     * Returns the elements in natural order, or in that of a comparator; equal ones keep their order.
     *
     * <pre>{@code
     * Lists.sorted(List.of(3, 1, 2)); // => [1, 2, 3]
     * }</pre>
     */
    public static <T extends Comparable<? super T>> List<T> sorted(Iterable<? extends T> elements) {
        return Lists.<T>sorted(elements, Comparator.naturalOrder());
    }

    /** Like {@link #sorted(Iterable)}, in the order of {@code comparator}. */
    public static <T extends @Nullable Object> List<T> sorted(
            Iterable<? extends T> elements, Comparator<? super T> comparator) {
        return Seq.<T>from(elements).sorted(comparator).toList();
    }

    /**
     * Returns the elements in the order of keys that are computed once each; those with equal keys keep their order.
     *
     * <pre>{@code
     * Lists.sortedBy(List.of("ccc", "b", "a"), String::length); // => [b, a, ccc]
     * }</pre>
     */
    public static <T extends @Nullable Object, K extends Comparable<? super K>> List<T> sortedBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        return Seq.<T>from(elements).<K>sortedBy(key).toList();
    }

    // region Combining

    /**
     * Puts the lists one after another.
     *
     * <pre>{@code
     * Lists.flatten(List.of(List.of(1, 2), List.of(3))); // => [1, 2, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> flatten(Iterable<? extends Iterable<? extends T>> lists) {
        return Lists.<Iterable<? extends T>, T>flatMap(requireNonNull(lists, "lists is null"), list -> list);
    }

    /**
     * Puts {@code other} after the elements. For any number of lists, see {@link #flatten}.
     *
     * <pre>{@code
     * Lists.concat(List.of(1, 2), List.of(3)); // => [1, 2, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> concat(
            Iterable<? extends T> elements, Iterable<? extends T> other) {
        return Seq.<T>from(elements).concat(other).toList();
    }

    /**
     * Takes one element from each list in turn, until all have ended.
     *
     * <pre>{@code
     * Lists.interleaveAll(List.of(List.of(1, 2, 3), List.of(4), List.of(5, 6))); // => [1, 4, 5, 2, 6, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> List<T> interleaveAll(Iterable<? extends Iterable<? extends T>> lists) {
        return Seq.<T>interleaveAll(
                        Inputs.<Iterable<? extends T>>seq(lists, "lists").toList())
                .toList();
    }

    /**
     * Inserts elements before {@code index} and, unlike JavaScript's {@code splice}, removes none. A negative index counts from the end.
     *
     * <pre>{@code
     * Lists.splice(List.of("a", "d"), 1, List.of("b", "c")); // => [a, b, c, d]
     * Lists.splice(List.of("a", "b", "d"), -1, List.of("c")); // => [a, b, c, d]
     * }</pre>
     *
     * <p>An index beyond either end is moved to that end.
     */
    public static <T extends @Nullable Object> List<T> splice(
            Iterable<? extends T> elements, int index, Iterable<? extends T> inserted) {
        return Positions.<T>splice(elements, index, inserted);
    }

    // region Reducing

    /**
     * Combines the elements from the left, starting with {@code initial}.
     *
     * <pre>{@code
     * Lists.fold(List.of(1, 2, 3), "", (text, n) -> text + n); // => "123"
     * }</pre>
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> R fold(
            Iterable<? extends T> elements, R initial, BiFunction<? super R, ? super T, ? extends R> accumulator) {
        return Seq.<T>from(elements).<R>fold(initial, accumulator);
    }

    /**
     * Combines the elements from the left. The accumulator gets the result so far, the index from 0, and the element.
     *
     * <pre>{@code
     * Lists.foldIndexed(List.of("a", "b"), "", (text, index, letter) -> text + index + letter); // => "0a1b"
     * }</pre>
     *
     * <p>That is the order of {@code seq.indexed().fold}. Kotlin's {@code foldIndexed} puts the index first.
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> R foldIndexed(
            Iterable<? extends T> elements,
            R initial,
            Function3<? super R, Integer, ? super T, ? extends R> accumulator) {
        requireNonNull(accumulator, "accumulator is null");
        return Seq.<T>from(elements)
                .indexed()
                .<R>fold(
                        initial,
                        (result, index, element) -> accumulator.apply(result, Math.toIntExact(index), element));
    }

    /**
     * Combines the elements from the right. As in Kotlin, the element comes before the result so far.
     *
     * <pre>{@code
     * Lists.foldRight(List.of("f", "g"), "x", (name, inner) -> name + "(" + inner + ")"); // => "f(g(x))"
     * }</pre>
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> R foldRight(
            Iterable<? extends T> elements, R initial, BiFunction<? super T, ? super R, ? extends R> accumulator) {
        requireNonNull(accumulator, "accumulator is null");
        return Seq.<T>from(elements)
                .reversed()
                .<R>fold(initial, (result, element) -> accumulator.apply(element, result));
    }

    /**
     * Combines the elements from the left, starting with the first, if there is one.
     *
     * <pre>{@code
     * Lists.reduce(List.of(1, 2, 3), Integer::sum); // => Some(6)
     * }</pre>
     *
     * @throws NullPointerException if the result is null; {@link #fold} can return it
     */
    public static <T extends @Nullable Object> Option<@NonNull T> reduce(
            Iterable<? extends T> elements, BiFunction<? super T, ? super T, ? extends T> accumulator) {
        return Seq.<T>from(elements).reduce(accumulator);
    }

    /**
     * Counts the elements that pass {@code predicate}.
     *
     * <pre>{@code
     * Lists.count(List.of("a", "b", "a"), Predicates.equalTo("a")); // => 2
     * }</pre>
     */
    public static <T extends @Nullable Object> long count(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        return Seq.<T>from(elements).filter(predicate).count();
    }
}
