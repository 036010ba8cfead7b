package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** One run's way through the stages of a {@link Series}. Constructing it has no side effect. */
public abstract class Itinerary<T extends @Nullable Object> {
    @Nullable
    Itinerary<T> outer;

    boolean spent;

    /** Returns the next stage, or null if none is left. The one before it is exhausted and closed. */
    protected abstract @Nullable Stage<T> next();

    /** Releases what {@link #next} opened. */
    protected void close() {}

    /** Returns {@code stage}, for {@link #next} to return. This itinerary is closed and forgotten before it runs. */
    protected final Stage<T> last(Stage<T> stage) {
        spent = true;
        return stage;
    }
}
