package dev.funjvm.iter.internal.primitive.operator;

import dev.funjvm.iter.internal.kernel.Relay;

/** A relay that lives in the primitive lane. */
abstract class PrimitiveRelay extends Relay<Long> {
    @Override
    public final boolean accept(Long element) {
        return acceptLong(element);
    }

    @Override
    public abstract boolean acceptLong(long element);
}
