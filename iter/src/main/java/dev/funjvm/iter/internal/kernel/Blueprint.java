package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The immutable description from which each run builds a sink or a driver of its own.
 *
 * <p>A {@link Tuner} may build it from a copy of its class. For that, it captures nothing but the blueprint and the
 * parameters of {@link #link}, has no lambda or class of its own, and is constructed without a side effect. The class is
 * anonymous or top-level: reflection on the copy of a member class fails.
 */
public abstract class Blueprint<D extends @Nullable Object, P> {
    private final @Nullable Object callback;

    /** {@code callback} is the user's function that is called for each element, not an adapter around it. */
    protected Blueprint(@Nullable Object callback) {
        this.callback = callback;
    }

    /** Builds the sink or driver, of the same class on every call with this class of callback. */
    protected abstract P link(D downstream, Run run);

    /** Builds the sink or driver, from a copy of its class if the run is hot. */
    public final P build(D downstream, Run run) {
        Tuner.Tuning tuning = run.tuning();
        P copied = tuning == null ? null : tuning.buildCopy(this, downstream, run);
        return copied == null ? link(downstream, run) : copied;
    }

    /** Builds the sink or driver from the class that all pipelines share. */
    public final P buildShared(D downstream, Run run) {
        return link(downstream, run);
    }

    public final @Nullable Class<?> callbackClass() {
        return callback == null ? null : callback.getClass();
    }

    /** Folds this step's class and its callback's into the fingerprint of other steps. */
    public final int shapeWith(int others) {
        return (others * 31 + System.identityHashCode(getClass())) * 31 + System.identityHashCode(callbackClass());
    }
}
