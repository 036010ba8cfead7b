package dev.funjvm.iter.internal.primitive.operator;

import dev.funjvm.iter.internal.kernel.Sink;

/** A sink that lives in the primitive lane. */
abstract class PrimitiveSink extends Sink<Long> {
    @Override
    public final boolean accept(Long element) {
        return acceptLong(element);
    }

    @Override
    public abstract boolean acceptLong(long element);
}
