package dev.funjvm.iter.internal.support;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The order of elements that turn out to be {@link Comparable}. */
public final class NaturalOrder<T extends @Nullable Object> implements Comparator<T> {
    @Override
    @SuppressWarnings("unchecked") // A wrong guess is a ClassCastException, as in Stream.sorted().
    public int compare(T left, T right) {
        return ((Comparable<Object>) present(left)).compareTo(present(right));
    }

    private static Object present(@Nullable Object element) {
        if (element == null) {
            throw new NullPointerException("null has no natural order; use filterNotNull, or Comparator.nullsFirst");
        }
        return element;
    }
}
