package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Transforms each element. */
public final class PrimitiveMapOp extends PrimitiveOperator<Long, Long> {
    public PrimitiveMapOp(Stage<Long> upstream, Lane lane, Object mapper) {
        super(upstream, lane, requireNonNull(mapper, "mapper is null"));
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new PrimitiveSink() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean acceptLong(long element) {
                long mapped = lane.map(EXACT.callback(callback), element);
                return EXACT.downstream(downstream).acceptLong(mapped);
            }
        };
    }
}
