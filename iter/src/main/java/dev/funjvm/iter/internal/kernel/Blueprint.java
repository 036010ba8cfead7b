package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The immutable description from which each run builds a part of its own: a sink or a driver.
 *
 * <p>A hot run builds the part from a copy of its class. For that, the part is a nested class, as a rule an anonymous one in
 * {@link #link} that captures nothing but the blueprint and that method's parameters, and has no lambda or class of its
 * own. Constructing it has no side effect.
 */
public abstract class Blueprint<D extends @Nullable Object, P> {
    final @Nullable Class<?> callbackClass;

    /** {@code callback} is the user's function that the part calls for each element, not an adapter around it. */
    protected Blueprint(@Nullable Object callback) {
        callbackClass = callback == null ? null : callback.getClass();
    }

    /** Builds the part from its shared class, which must be the same class on every call. */
    protected abstract P link(D downstream, Run run);

    /** Builds the part, from a copy of its class if the run is hot. */
    public final P build(D downstream, Run run) {
        CopyCache copies = run.copies();
        return copies == null ? link(downstream, run) : copies.build(this, downstream, run);
    }

    /** Folds this step into the fingerprint of the steps before it. */
    final int shapeAfter(int upstreamShape) {
        return upstreamShape * 31 + ownShape();
    }

    /** A hash of this step's class and its callback's. */
    final int ownShape() {
        return System.identityHashCode(getClass()) * 31 + System.identityHashCode(callbackClass);
    }
}
