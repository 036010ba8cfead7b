package dev.funjvm.iter.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operators that neither lists nor streams have, written in the most obvious way. */
final class ListModel {
    private ListModel() {}

    static <T> List<T> slice(List<T> list, int from, int to) {
        int end = Math.max(0, Math.min(to, list.size()));
        return list.subList(Math.max(0, Math.min(from, end)), end);
    }

    static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static <T> List<T> tabulate(int size, IntFunction<T> element) {
        return IntStream.range(0, size).mapToObj(element).toList();
    }

    static <T> List<T> reversed(List<T> list) {
        return tabulate(list.size(), i -> list.get(list.size() - 1 - i));
    }

    static <T> List<List<T>> windows(List<T> list, int size, int step) {
        return tabulate((list.size() + step - 1) / step, i -> slice(list, i * step, i * step + size));
    }

    static <T> List<T> keepAt(List<T> list, IntPredicate index) {
        return IntStream.range(0, list.size()).filter(index).mapToObj(list::get).toList();
    }

    static <T> List<T> distinctBy(List<T> list, Function<T, ?> key) {
        List<?> keys = list.stream().map(key).toList();
        return keepAt(list, i -> keys.indexOf(keys.get(i)) == i);
    }

    static <T> T fold(List<T> list, T initial, BinaryOperator<T> accumulator) {
        T value = initial;
        for (T element : list) {
            value = accumulator.apply(value, element);
        }
        return value;
    }

    static <T> int lengthWhile(List<T> list, Predicate<T> predicate) {
        return (int) list.stream().takeWhile(predicate).count();
    }

    static <T> T getOr(List<T> list, int index, T fallback) {
        return index < list.size() ? list.get(index) : fallback;
    }

    static <T> List<T> flatten(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }

    static <T> List<T> withoutPrefix(List<T> list, List<T> prefix) {
        return slice(list, 0, prefix.size()).equals(prefix) ? slice(list, prefix.size(), list.size()) : list;
    }

    static <T> List<List<T>> split(List<T> list, Predicate<T> separator) {
        int end = lengthWhile(list, separator.negate());
        List<List<T>> later = end == list.size() ? List.of() : split(list.subList(end + 1, list.size()), separator);
        return concat(List.of(list.subList(0, end)), later);
    }

    static <T> List<List<T>> cutBetween(List<T> list, BiPredicate<T, T> apart) {
        List<List<T>> parts = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            if (i == 0 || apart.test(list.get(i - 1), list.get(i))) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(list.get(i));
        }
        return parts;
    }
}
