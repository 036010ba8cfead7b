package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Pushes the elements of one run into a sink. It touches nothing until it is first driven. */
public abstract class Driver {
    /** What {@link #pull} returns when no element is left. */
    public static final Object END = new Object();

    /**
     * Pushes from where it left off. Returns {@code false} when the sink answered {@code false}, and {@code true} when
     * no element is left. It is not called again after {@code true} or after a failure.
     */
    public abstract boolean drive();

    /**
     * Drives a pipeline that was opened into {@code slot}, and returns its next element or {@link #END}. A source that
     * feeds the slot directly may pass it by, which saves the collector's barrier on the store.
     */
    public @Nullable Object pull(Slot<?> slot) {
        return drive() ? END : slot.get();
    }

    /** Releases what driving opened. The owner calls it exactly once, whether or not it drove. */
    public void close() {}

    /** Drives once and closes, for a run that will not be resumed. Returns what {@link #drive} did. */
    public final boolean driveAndClose() {
        boolean exhausted;
        try {
            exhausted = drive();
        } catch (Throwable failure) {
            Closing.afterFailure(this, failure);
            throw failure;
        }
        close();
        return exhausted;
    }
}
