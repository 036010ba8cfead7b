package dev.funjvm.iter.internal.primitive;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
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
    protected boolean isStateless() {
        return true;
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new MapSink(this, downstream);
    }

    private static final class MapSink extends PrimitiveSink {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Lane lane;
        private final Object mapper;
        private final Sink<? super Long> downstream;

        MapSink(PrimitiveMapOp op, Sink<? super Long> downstream) {
            this.lane = op.lane;
            this.mapper = op.callback;
            this.downstream = downstream;
        }

        @Override
        public boolean acceptLong(long element) {
            long mapped = lane.map(EXACT.callback(mapper), element);
            return EXACT.downstream(downstream).acceptLong(mapped);
        }
    }
}
