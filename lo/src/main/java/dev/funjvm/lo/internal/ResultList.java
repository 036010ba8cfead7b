package dev.funjvm.lo.internal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that only this package can fill, and that is unmodifiable to everyone else. It spares each result a wrapper,
 * which is a large share of the cost of a short list.
 */
final class ResultList<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;
    private static final int FIRST_CAPACITY = 8;

    private transient @Nullable Object[] values;
    private transient int size;

    /** Starts empty. */
    ResultList() {
        values = new Object[FIRST_CAPACITY];
    }

    /** Takes over an array of {@code T}s. */
    ResultList(@Nullable Object[] values) {
        this(values, values.length);
    }

    /** Takes over the first {@code size} values, and lets go of the others. */
    ResultList(@Nullable Object[] values, int size) {
        this.values = size == values.length ? values : Arrays.copyOf(values, size);
        this.size = size;
    }

    void append(T value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.addExact(size, Math.max(size, FIRST_CAPACITY)));
        }
        values[size++] = value;
    }

    @Override
    public T get(int index) {
        return Snapshots.<T>get(values, Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }

    /** Lets the next helper take its snapshot in one copy. */
    @Override
    public Object[] toArray() {
        return Arrays.copyOf(values, size, Object[].class);
    }

    /** Is stored as a JDK list, which can be read without this library. */
    private Object writeReplace() {
        return Collections.unmodifiableList(new ArrayList<T>(this));
    }
}
