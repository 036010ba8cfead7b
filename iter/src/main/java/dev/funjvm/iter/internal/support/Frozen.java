package dev.funjvm.iter.internal.support;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the lists that users get. They are the JDK's own, which every serializer can read back. */
public final class Frozen {
    private Frozen() {}

    /** Returns an unmodifiable list, nulls allowed, of an array that its maker gives up. */
    @SuppressWarnings("unchecked") // The array holds only Ts.
    public static <T extends @Nullable Object> List<T> list(@Nullable Object[] elements) {
        return Collections.unmodifiableList(Arrays.asList((T[]) elements));
    }

    /** Like {@link #list(Object[])}, of the start of the array. */
    public static <T extends @Nullable Object> List<T> list(@Nullable Object[] elements, int size) {
        return Frozen.<T>list(size == elements.length ? elements : Arrays.copyOf(elements, size));
    }
}
