package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** The sink of a {@link Terminal}. */
public abstract class ResultSink<T extends @Nullable Object, R extends @Nullable Object> extends Sink<T> {
    /** Told before a short run that about {@code size} elements may arrive. */
    protected void expect(int size) {}

    /** What the elements added up to; asked once, after the run was closed. */
    protected abstract R result();
}
