package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;

/** A terminal's sink that lives in the primitive lane. */
abstract class PrimitiveResultSink<R> extends ResultSink<Long, R> {
    @Override
    public final boolean accept(Long element) {
        return acceptLong(element);
    }

    @Override
    public abstract boolean acceptLong(long element);
}
