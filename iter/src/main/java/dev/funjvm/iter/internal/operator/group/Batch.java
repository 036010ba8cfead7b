package dev.funjvm.iter.internal.operator.group;

import dev.funjvm.iter.internal.support.Frozen;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers one list after another, of sizes that are not known beforehand. */
final class Batch<T extends @Nullable Object> {
    private static final int FIRST_CAPACITY = 8;

    private @Nullable Object[] elements = new Object[FIRST_CAPACITY];
    private int size;

    void add(T element) {
        if (size == elements.length) {
            elements = Arrays.copyOf(elements, Math.addExact(size, size / 2));
        }
        elements[size++] = element;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Returns what was added since the last call, and keeps no reference to it. */
    List<T> take() {
        List<T> list = Frozen.<T>list(elements, size);
        elements = new Object[FIRST_CAPACITY];
        size = 0;
        return list;
    }
}
