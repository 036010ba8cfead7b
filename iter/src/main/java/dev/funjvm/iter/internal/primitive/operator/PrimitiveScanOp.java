package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Gives the running result after each element. */
public final class PrimitiveScanOp extends PrimitiveOperator<Long, Long> {
    private final long initial;

    public PrimitiveScanOp(Stage<Long> upstream, long initial, Lane lane, Object accumulator) {
        super(upstream, lane, requireNonNull(accumulator, "accumulator is null"));
        this.initial = initial;
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new PrimitiveSink() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long value = initial;

            @Override
            public boolean acceptLong(long element) {
                value = lane.combine(EXACT.callback(callback), value, element);
                return EXACT.downstream(downstream).acceptLong(value);
            }
        };
    }
}
