package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.Entries;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Helpers that select from, transform and combine maps. Results keep the order of the input and compare keys with
 * {@code equals}. Where two entries end up with the same key, the later value takes the earlier one's place.
 */
public final class Maps {
    private Maps() {}

    /**
     * Keeps the entries that pass {@code predicate}.
     *
     * <pre>{@code
     * Maps.filter(Map.of("a", 1, "b", 2), (key, value) -> value > 1); // => {b=2}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> filter(
            Map<? extends K, ? extends V> map, BiPredicate<? super K, ? super V> predicate) {
        return Entries.<K, V>filter(map, predicate);
    }

    /**
     * Keeps the entries whose key passes {@code predicate}.
     *
     * <pre>{@code
     * Maps.filterKeys(Map.of("db.url", 1, "port", 2), key -> key.startsWith("db.")); // => {db.url=1}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> filterKeys(
            Map<? extends K, ? extends V> map, Predicate<? super K> predicate) {
        requireNonNull(predicate, "predicate is null");
        return Entries.<K, V>filter(map, (key, value) -> predicate.test(key));
    }

    /**
     * Keeps the entries whose value passes {@code predicate}.
     *
     * <pre>{@code
     * Maps.filterValues(Map.of("a", 1, "b", 2), Predicates.oneOf(List.of(2, 3))); // => {b=2}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> filterValues(
            Map<? extends K, ? extends V> map, Predicate<? super V> predicate) {
        requireNonNull(predicate, "predicate is null");
        return Entries.<K, V>filter(map, (key, value) -> predicate.test(value));
    }

    /**
     * Keeps the entries that have one of {@code keys}. The opposite of {@link #omit}.
     *
     * <pre>{@code
     * Maps.pick(Map.of("a", 1, "b", 2), List.of("a", "z")); // => {a=1}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> pick(
            Map<? extends K, ? extends V> map, Iterable<? extends K> keys) {
        return Maps.<K, V>filterKeys(map, Predicates.<K>oneOf(requireNonNull(keys, "keys is null")));
    }

    /**
     * Leaves out the entries that have one of {@code keys}.
     *
     * <pre>{@code
     * Maps.omit(Map.of("user", "ann", "password", "x"), List.of("password")); // => {user=ann}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> omit(
            Map<? extends K, ? extends V> map, Iterable<? extends K> keys) {
        return Maps.<K, V>filterKeys(
                map, Predicates.<K>oneOf(requireNonNull(keys, "keys is null")).negate());
    }

    /**
     * Returns the key of the first entry that passes {@code predicate}.
     *
     * <pre>{@code
     * Maps.findKey(Map.of("a", 1, "b", 2), (key, value) -> value == 2); // => Some(b)
     * }</pre>
     *
     * @throws NullPointerException if that key is null; {@link #filter} can return it
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Option<@NonNull K> findKey(
            Map<K, V> map, BiPredicate<? super K, ? super V> predicate) {
        requireNonNull(predicate, "predicate is null");
        return Seq.from(requireNonNull(map, "map is null").entrySet())
                .find(entry -> predicate.test(entry.getKey(), entry.getValue()))
                .map(entry -> requireNonNull(entry.getKey(), "the key found is null; use Maps.filter to keep it"));
    }

    /**
     * Transforms each key.
     *
     * <pre>{@code
     * Maps.mapKeys(Map.of("userId", 7), Strings::snakeCase); // => {user_id=7}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
            Map<R, V> mapKeys(Map<? extends K, ? extends V> map, Function<? super K, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return Entries.<K, V, R, V>transform(map, (key, value) -> mapper.apply(key), (key, value) -> value);
    }

    /**
     * Transforms each value.
     *
     * <pre>{@code
     * Maps.mapValues(Map.of("a", "xyz"), String::length); // => {a=3}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
            Map<K, R> mapValues(Map<? extends K, ? extends V> map, Function<? super V, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return Entries.<K, V, K, R>transform(map, (key, value) -> key, (key, value) -> mapper.apply(value));
    }

    /**
     * Transforms each entry into a new key and value.
     *
     * <pre>{@code
     * Maps.mapEntries(Map.of("a", 2), (key, value) -> Tuple2.of(key.repeat(value), -value)); // => {aa=-2}
     * }</pre>
     */
    public static <
                    K extends @Nullable Object,
                    V extends @Nullable Object,
                    L extends @Nullable Object,
                    W extends @Nullable Object>
            Map<L, W> mapEntries(
                    Map<? extends K, ? extends V> map, BiFunction<? super K, ? super V, Tuple2<L, W>> mapper) {
        return Entries.<L, W>of(Maps.<K, V, Tuple2<L, W>>toList(map, mapper));
    }

    /**
     * Swaps keys and values.
     *
     * <pre>{@code
     * Maps.invert(Map.of("a", 1)); // => {1=a}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<V, K> invert(
            Map<? extends K, ? extends V> map) {
        return Entries.<K, V, V, K>transform(map, (key, value) -> value, (key, value) -> key);
    }

    /**
     * Puts the entries of several maps into one; the last value for a key wins, unless a resolver is given.
     *
     * <pre>{@code
     * Maps.merge(List.of(Map.of("a", 1), Map.of("b", 2), Map.of("a", 3))); // => {a=3, b=2}
     * Maps.merge(List.of(Map.of("a", 1), Map.of("a", 3)), Integer::sum); // => {a=4}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> merge(
            Iterable<? extends Map<? extends K, ? extends V>> maps) {
        return Entries.<K, V>merge(maps, (earlier, later) -> later);
    }

    /** Like {@link #merge(Iterable)}; {@code resolver} combines the earlier and the later value of a key. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> merge(
            Iterable<? extends Map<? extends K, ? extends V>> maps,
            BiFunction<? super V, ? super V, ? extends V> resolver) {
        return Entries.<K, V>merge(maps, resolver);
    }

    /**
     * Splits the entries into maps of {@code size}; the last one may be smaller.
     *
     * <pre>{@code
     * Maps.chunk(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3)), 2); // => [{a=1, b=2}, {c=3}]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code size} is less than 1
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> List<Map<K, V>> chunk(
            Map<? extends K, ? extends V> map, int size) {
        Inputs.atLeast(1, size, "size");
        return Lists.map(Lists.chunk(Maps.<K, V>entries(map), size), Entries::<K, V>of);
    }

    /**
     * Copies the keys into a list.
     *
     * <pre>{@code
     * Maps.keys(Map.of("a", 1)); // => [a]
     * }</pre>
     */
    public static <K extends @Nullable Object> List<K> keys(Map<? extends K, ?> map) {
        return Lists.<K>copy(requireNonNull(map, "map is null").keySet());
    }

    /**
     * Copies the values into a list.
     *
     * <pre>{@code
     * Maps.values(Map.of("a", 1, "b", 1)); // => [1, 1]
     * }</pre>
     */
    public static <V extends @Nullable Object> List<V> values(Map<?, ? extends V> map) {
        return Lists.<V>copy(requireNonNull(map, "map is null").values());
    }

    /**
     * Copies the entries into a list of pairs. The opposite of {@link #fromEntries}.
     *
     * <pre>{@code
     * Maps.entries(Map.of("a", 1)); // => [(a, 1)]
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> List<Tuple2<K, V>> entries(
            Map<? extends K, ? extends V> map) {
        return Maps.<K, V, Tuple2<K, V>>toList(map, Tuple2::of);
    }

    /**
     * Builds a map from pairs of a key and a value.
     *
     * <pre>{@code
     * Maps.fromEntries(List.of(Tuple2.of("a", 1), Tuple2.of("b", 2), Tuple2.of("a", 3))); // => {a=3, b=2}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> fromEntries(
            Iterable<? extends Tuple2<? extends K, ? extends V>> entries) {
        return Entries.<K, V>of(entries);
    }

    /**
     * Transforms each entry into an element of a list.
     *
     * <pre>{@code
     * Maps.toList(Map.of("page", 2), (key, value) -> key + "=" + value); // => [page=2]
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object> List<R> toList(
            Map<? extends K, ? extends V> map, BiFunction<? super K, ? super V, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return Seq.from(requireNonNull(map, "map is null").entrySet())
                .<R>map(entry -> mapper.apply(entry.getKey(), entry.getValue()))
                .toList();
    }
}
