package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** The sink that turns pushing into pulling: it keeps one element and pauses the run. */
public final class Slot<T extends @Nullable Object> extends Sink<T> {
    private @Nullable T element;
    private long primitive;

    @Override
    public boolean accept(T element) {
        this.element = element;
        return false;
    }

    @Override
    public boolean acceptLong(long element) {
        primitive = element;
        return false;
    }

    /** Returns the element that made {@link Driver#drive} return {@code false}. */
    @SuppressWarnings("NullAway") // Null only where T admits it.
    public T get() {
        return element;
    }

    /** Gives back its type to an element that {@link Driver#pull} returned. */
    @SuppressWarnings({"unchecked", "NullAway"})
    public T typed(@Nullable Object pulled) {
        return (T) pulled;
    }

    /** Like {@link #get}, for a primitive sequence. */
    public long getLong() {
        return primitive;
    }
}
