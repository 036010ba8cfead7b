package dev.funjvm.iter.internal.primitive;

import dev.funjvm.iter.internal.kernel.Stage;
import java.util.function.DoublePredicate;
import java.util.function.LongUnaryOperator;

/** Evenly spaced doubles. Each is computed from its index, so rounding errors do not add up. */
public record DoubleRange(double from, double to, double step) {
    public DoubleRange {
        if (!Double.isFinite(from) || Double.isNaN(to) || !Double.isFinite(step) || step == 0) {
            throw new IllegalArgumentException(
                    "a range needs a finite start, an end that is a number and a finite step other than 0, but got from "
                            + from + ", to " + to + ", step " + step);
        }
    }

    public Stage<Long> stage() {
        LongUnaryOperator atIndex = index -> Lane.bits(from + index * step);
        DoublePredicate beforeEnd = value -> step > 0 ? value < to : value > to;
        Stage<Long> values = new PrimitiveMapOp(RangeSource.inclusive(0, Long.MAX_VALUE, 1), Lane.LONG, atIndex);
        return new PrimitiveTakeWhileOp(values, Lane.DOUBLE, beforeEnd);
    }
}
