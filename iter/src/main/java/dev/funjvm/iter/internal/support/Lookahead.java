package dev.funjvm.iter.internal.support;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An iterator written as one method that looks for the next element. */
public abstract class Lookahead<T extends @Nullable Object> implements Iterator<T> {
    private @Nullable T next;
    private boolean ready;

    /** Returns {@link #found} of the next element, or {@code false} if there is none. */
    protected abstract boolean advance();

    protected final boolean found(T element) {
        next = element;
        return true;
    }

    @Override
    public final boolean hasNext() {
        ready = ready || advance();
        return ready;
    }

    @Override
    @SuppressWarnings("NullAway") // Null only where T admits it.
    public final T next() {
        if (!hasNext()) {
            throw new NoSuchElementException("no element is left");
        }
        ready = false;
        return next;
    }
}
