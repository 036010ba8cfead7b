package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Receives the elements of one run. A class, not an interface, because its calls are cheaper when not inlined. */
public abstract class Sink<T extends @Nullable Object> {
    /** Takes an element; {@code false} pauses the run, which may or may not be resumed. */
    public abstract boolean accept(T element);

    /** The lane that primitive sequences use; a sink that does not know it gets the value boxed. */
    @SuppressWarnings("unchecked")
    public boolean acceptLong(long element) {
        return accept((T) Long.valueOf(element));
    }
}
