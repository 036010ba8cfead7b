package dev.funjvm.iter.internal.primitive;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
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
        return new ScanSink(this, downstream);
    }

    private static final class ScanSink extends PrimitiveSink {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Lane lane;
        private final Object accumulator;
        private final Sink<? super Long> downstream;
        private long value;

        ScanSink(PrimitiveScanOp op, Sink<? super Long> downstream) {
            this.lane = op.lane;
            this.accumulator = op.callback;
            this.downstream = downstream;
            this.value = op.initial;
        }

        @Override
        public boolean acceptLong(long element) {
            value = lane.combine(EXACT.callback(accumulator), value, element);
            return EXACT.downstream(downstream).acceptLong(value);
        }
    }
}
