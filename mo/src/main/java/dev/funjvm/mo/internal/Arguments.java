package dev.funjvm.mo.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** Copies an argument, so that a bad element is found before anything has started. */
public final class Arguments {
    private Arguments() {}

    public static <E> List<E> listOf(Iterable<? extends E> elements, String name) {
        requireNonNull(elements, name + " is null");
        List<E> copy = new ArrayList<>();
        elements.forEach(
                element -> copy.add(requireNonNull(element, () -> name + " holds null at index " + copy.size())));
        return copy;
    }

    public static <E> List<E> nonEmptyListOf(Iterable<? extends E> elements, String name) {
        List<E> copy = listOf(elements, name);
        if (copy.isEmpty()) {
            throw new IllegalArgumentException(name + " must not be empty, since a race of none would never end");
        }
        return copy;
    }
}
