package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** One run's way through the stages of a {@link Series}. Constructing it has no side effect. */
public abstract class Itinerary<T extends @Nullable Object> {
    @Nullable
    Itinerary<T> outer;

    @Nullable
    Given given;

    boolean spent;

    /** Whether {@link #next} may be asked now. If not, the run pauses, as by {@link Lease#settle}. */
    protected boolean isReady() {
        return true;
    }

    /** Returns the next stage, or null if none is left. The one before it is exhausted and closed. */
    protected abstract @Nullable Stage<T> next();

    /** Releases what {@link #next} opened. */
    protected void close() {}

    /**
     * Returns {@code stage}, for {@link #next} to return. This itinerary is closed and forgotten before it runs, so
     * whatever the series was given must have been run, or be within {@code stage}.
     */
    protected final Stage<T> last(Stage<T> stage) {
        spent = true;
        return stage;
    }
}
