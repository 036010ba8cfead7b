package dev.funjvm.iter.internal.kernel;

/** Pushes the elements of one run into a sink. It touches nothing until it is first driven. */
public abstract class Driver {
    /**
     * Pushes from where it left off. Returns {@code false} when the sink answered {@code false}, and {@code true} when
     * no element is left. It is not called again after {@code true} or after a failure.
     */
    public abstract boolean drive();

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
