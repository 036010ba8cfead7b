package dev.funjvm.iter.internal.kernel;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.RandomAccess;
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

    /** Stored data names only JDK classes, so it does not depend on this one. */
    private Object writeReplace() {
        return Collections.unmodifiableList(new ArrayList<T>(this));
    }
}
