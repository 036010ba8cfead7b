package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A relay that runs an inner driver for each element. Subclasses call the shortcut and {@code drive} themselves, so that the
 * calls are profiled in their own copy. They {@link #enter} a driver only in a run that may be resumed: one that is stored nowhere
 * need not be allocated.
 */
public abstract class Nesting<T extends @Nullable Object> extends Relay<T> {
    private final Run outer;
    private @Nullable Run nested;

    protected @Nullable Driver paused;

    protected Nesting(Run run) {
        outer = run;
    }

    /** The run as the inner stages see it. */
    protected final Run nested() {
        if (nested == null) {
            nested = outer.nested();
        }
        return nested;
    }

    protected final boolean isResumable() {
        return outer.isResumable();
    }

    /** Counts inner elements that were drawn without a {@link Source}. */
    protected final void countDrawn(long elements) {
        outer.countDrawn(elements);
    }

    /** Whether linking the steps is all that {@link #open} would do, so that a {@link Tuner.Shortcut} may do it. */
    protected final boolean allowsShortcut() {
        Run run = nested();
        return !run.isDeep() && !run.isWatched();
    }

    /** Links an inner stage. Deep in a recursion, the stages within it are kept off the stack. */
    protected final <R extends @Nullable Object> Driver open(Stage<R> inner, Sink<? super R> downstream) {
        Run run = nested();
        return run.isDeep() ? new SeriesDriver<R>(inner, downstream, run) : inner.open(downstream, run);
    }

    /** Whether the run is a {@link ShortRun} so far, in which an inner collection needs no driver either. */
    protected final boolean isShort() {
        return outer.tuning() == null && !outer.isResumable() && !outer.isWatched();
    }

    /** Counts so many inner elements, if they are few enough for that. */
    protected final boolean staysShortWith(long elements) {
        if (!ShortRun.isShort(elements)) {
            return false;
        }
        countDrawn(elements);
        return true;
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
