package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The most used helpers as direct loops over a copy of a collection, which beat setting up a pipeline. Any other
 * iterable may be too long to copy or may need closing, so it goes through {@link Seq}.
 */
public final class Loops {
    private Loops() {}

    public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
            Iterable<? extends T> elements, Function<? super T, ? extends R> mapper) {
        if (!(elements instanceof Collection<? extends T> collection)) {
            return Seq.<T>from(elements).<R>map(mapper).toList();
        }
        requireNonNull(mapper, "mapper is null");
        @Nullable Object[] values = Snapshots.of(collection);
        for (int i = 0; i < values.length; i++) {
            values[i] = mapper.apply(Snapshots.<T>get(values, i));
        }
        return Snapshots.<R>toList(values);
    }

    public static <T extends @Nullable Object> List<T> filter(
            Iterable<? extends T> elements, Predicate<? super T> predicate) {
        if (!(elements instanceof Collection<? extends T> collection)) {
            return Seq.<T>from(elements).filter(predicate).toList();
        }
        requireNonNull(predicate, "predicate is null");
        @Nullable Object[] values = Snapshots.of(collection);
        int kept = 0;
        for (int i = 0; i < values.length; i++) {
            T element = Snapshots.<T>get(values, i);
            if (predicate.test(element)) {
                values[kept++] = element;
            }
        }
        return Snapshots.<T>toList(values, kept);
    }

    public static <T extends @Nullable Object> List<T> distinct(Iterable<? extends T> elements) {
        if (!(elements instanceof Collection<? extends T> collection)) {
            return Seq.<T>from(elements).distinct().toList();
        }
        @Nullable Object[] values = Snapshots.of(collection);
        return Snapshots.<T>toList(values, HashIndex.of(values).size());
    }

    public static <T extends @Nullable Object> List<List<T>> chunk(Iterable<? extends T> elements, int size) {
        if (!(elements instanceof Collection<? extends T> collection)) {
            return Seq.<T>from(elements).chunk(size).toList();
        }
        Inputs.atLeast(1, size, "size");
        @Nullable Object[] values = Snapshots.of(collection);
        Object[] chunks = new Object[Math.floorDiv(values.length - 1, size) + 1];
        for (int i = 0; i < chunks.length; i++) {
            int from = i * size;
            chunks[i] =
                    Snapshots.<T>toList(Arrays.copyOfRange(values, from, from + Math.min(size, values.length - from)));
        }
        return Snapshots.<List<T>>toList(chunks);
    }

    /** Counts each group first, so that its list is made once, at its final size. */
    public static <T extends @Nullable Object, K extends @Nullable Object> Map<K, List<T>> groupBy(
            Iterable<? extends T> elements, Function<? super T, ? extends K> key) {
        if (!(elements instanceof Collection<? extends T> collection)) {
            return Seq.<T>from(elements).<K>groupBy(key);
        }
        requireNonNull(key, "key is null");
        @Nullable Object[] values = Snapshots.of(collection);
        @Nullable Object[] keys = new Object[values.length];
        HashIndex numbers = new HashIndex(keys);
        int[] groupOf = new int[values.length];
        int[] sizes = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            groupOf[i] = numbers.add(key.apply(Snapshots.<T>get(values, i)));
            sizes[groupOf[i]]++;
        }
        Map<K, List<T>> result = new LinkedHashMap<>();
        Object[][] groups = new Object[numbers.size()][];
        for (int group = 0; group < groups.length; group++) {
            groups[group] = new Object[sizes[group]];
            result.put(Snapshots.<K>get(keys, group), Snapshots.<T>toList(groups[group]));
        }
        for (int i = values.length - 1; i >= 0; i--) {
            @Nullable Object[] group = groups[groupOf[i]];
            group[--sizes[groupOf[i]]] = values[i];
        }
        return Collections.unmodifiableMap(result);
    }

    public static <T extends @Nullable Object> List<T> intersect(
            Iterable<? extends T> elements, Iterable<? extends T> other) {
        if (!(elements instanceof Collection<? extends T> collection && other instanceof Collection<?> candidates)) {
            return Seq.<T>from(elements).intersect(other).toList();
        }
        HashIndex wanted = HashIndex.of(Snapshots.of(candidates));
        boolean[] found = new boolean[wanted.size()];
        @Nullable Object[] values = Snapshots.of(collection);
        int kept = 0;
        for (Object value : values) {
            int index = wanted.indexOf(value);
            if (index != HashIndex.ABSENT && !found[index]) {
                found[index] = true;
                values[kept++] = value;
            }
        }
        return Snapshots.<T>toList(values, kept);
    }
}
