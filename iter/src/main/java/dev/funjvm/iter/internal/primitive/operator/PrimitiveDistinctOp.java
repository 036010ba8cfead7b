package dev.funjvm.iter.internal.primitive.operator;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Keeps the first of equal elements. Doubles are equal as by {@link Double#equals}. */
public final class PrimitiveDistinctOp extends Operator<Long, Long> {
    private final Lane lane;

    public PrimitiveDistinctOp(Stage<Long> upstream, Lane lane) {
        super(upstream, null);
        this.lane = lane;
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new PrimitiveSink() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final LongSet seen = new LongSet();

            @Override
            public boolean acceptLong(long element) {
                // NaN has many bit patterns, and doubleToLongBits gives one for all.
                long key = lane == Lane.DOUBLE ? Double.doubleToLongBits(Lane.real(element)) : element;
                return !seen.add(key) || EXACT.downstream(downstream).acceptLong(element);
            }
        };
    }
}
