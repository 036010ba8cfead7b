package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A relay that runs an inner driver for each element. Subclasses call {@code drive} themselves, so that the call is
 * profiled in their own copy. They {@link #enter} a driver only in a run that may be resumed: one that is stored nowhere
 * need not be allocated.
 */
public abstract class Nesting<T extends @Nullable Object> extends Relay<T> {
    /** The run as the inner stages see it. */
    protected final Run nested;

    protected @Nullable Driver paused;

    protected Nesting(Run run) {
        nested = run.nested();
    }

    /** Links an inner stage. Deep in a recursion, the stages within it are kept off the stack. */
    protected final <R extends @Nullable Object> Driver open(Stage<R> inner, Sink<? super R> downstream) {
        return nested.isDeep() ? new SeriesDriver<R>(inner, downstream, nested) : inner.open(downstream, nested);
    }

    /** Whether the run is short so far, and will not be resumed. Then {@link #pushShort} may be called. */
    protected final boolean isShort() {
        return nested.tuning() == null && !nested.isResumable() && !nested.isDeep();
    }

    /** Runs an inner stage to its end or its first pause. */
    protected final <R extends @Nullable Object> boolean pushShort(Stage<R> inner, Sink<? super R> downstream) {
        int size = ShortRun.sizeOf(inner);
        if (size == ShortRun.NOT_SHORT) {
            return inner.open(downstream, nested).driveAndClose();
        }
        nested.countDrawn(size);
        return ShortRun.<R>push(inner, downstream, nested);
    }

    /** Takes ownership of {@code driver} and returns it. */
    protected final Driver enter(Driver driver) {
        paused = driver;
        return driver;
    }

    /** Closes and forgets the inner driver if it is {@code exhausted}, and returns that. */
    protected final boolean leaveIf(boolean exhausted) {
        if (exhausted) {
            close();
        }
        return exhausted;
    }

    @Override
    protected abstract boolean resume();

    @Override
    protected final void close() {
        Driver open = paused;
        paused = null;
        Closing.close(open);
    }
}
