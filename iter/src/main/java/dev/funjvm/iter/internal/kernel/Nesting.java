package dev.funjvm.iter.internal.kernel;

import java.util.AbstractCollection;
import org.jspecify.annotations.Nullable;

/**
 * A relay that runs an inner driver for each element. Subclasses call {@code drive} themselves, so that the call is
 * profiled in their own copy. They {@link #enter} a driver only in a run that may be resumed: one that is stored nowhere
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

    /** Links an inner stage. Deep in a recursion, the stages within it are kept off the stack. */
    protected final <R extends @Nullable Object> Driver open(Stage<R> inner, Sink<? super R> downstream) {
        Run run = nested();
        return run.isDeep() ? new SeriesDriver<R>(inner, downstream, run) : inner.open(downstream, run);
    }

    /** Whether the run is a {@link ShortRun} so far. Then {@link #pushShort} may be called. */
    protected final boolean isShort() {
        return outer.tuning() == null && !outer.isResumable() && !outer.isWatched();
    }

    /** Runs an inner stage to its end or its first pause. */
    protected final <R extends @Nullable Object> boolean pushShort(Stage<R> inner, Sink<? super R> downstream) {
        int size = ShortRun.sizeOf(inner);
        if (size == ShortRun.NOT_SHORT || nested().isDeep()) {
            return this.<R>open(inner, downstream).driveAndClose();
        }
        countDrawn(size);
        return ShortRun.<R>push(inner, downstream, nested());
    }

    /** The same for an iterable, which needs no stage if it is a collection. */
    protected final <R extends @Nullable Object> boolean pushShort(
            Iterable<? extends R> inner, Unwrapper unwrapper, Sink<? super R> downstream) {
        long size = inner instanceof AbstractCollection ? ShortLoops.sizeOf(inner) : Stage.UNKNOWN;
        if (!ShortRun.isShort(size)) {
            return this.<R>pushShort(unwrapper.<R>stageOf(inner), downstream);
        }
        countDrawn(size);
        return size == 0 || ShortLoops.<R>push(inner, downstream);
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
