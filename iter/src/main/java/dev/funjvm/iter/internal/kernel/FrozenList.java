package dev.funjvm.iter.internal.kernel;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list, nulls allowed, over the start of an array that its maker has given up. */
public final class FrozenList<T extends @Nullable Object> extends AbstractList<T>
        implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Object[] elements;
    private final transient int size;

    public FrozenList(@Nullable Object[] elements, int size) {
        this.elements = elements;
        this.size = size;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The array holds only Ts.
    public T get(int index) {
        return (T) elements[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings("NullAway") // The JDK's signature carries no nullness.
    public @Nullable Object[] toArray() {
        return Arrays.copyOf(elements, size);
    }

    @Override
    public Iterator<T> iterator() {
        return new Iterator<T>() {
            private int position;

            @Override
            public boolean hasNext() {
                return position < size;
            }

            @Override
            public T next() {
                if (position == size) {
                    throw new NoSuchElementException();
                }
                return get(position++);
            }
        };
    }

    @Override
    public ListIterator<T> listIterator(int index) {
        return jdkView().listIterator(index);
    }

    @Override
    public List<T> subList(int from, int toExclusive) {
        return jdkView().subList(from, toExclusive);
    }

    @SuppressWarnings("unchecked") // The array holds only Ts.
    private List<T> jdkView() {
        return Collections.unmodifiableList(Arrays.asList((T[]) elements).subList(0, size));
    }

    // AbstractList would let these pass when they happen to change nothing.

    @Override
    public boolean addAll(Collection<? extends T> added) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(int index, Collection<? extends T> added) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(@Nullable Object element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeAll(Collection<?> removed) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean retainAll(Collection<?> kept) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeIf(Predicate<? super T> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(UnaryOperator<T> operator) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void sort(@Nullable Comparator<? super T> comparator) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }

    /** Stored data names only JDK classes, so it does not depend on this one. */
    private Object writeReplace() {
        return Collections.unmodifiableList(new ArrayList<T>(this));
    }
}
