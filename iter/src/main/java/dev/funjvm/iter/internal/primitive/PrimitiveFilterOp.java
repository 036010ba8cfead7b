package dev.funjvm.iter.internal.primitive;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;

/** Keeps the elements that pass a test. */
public final class PrimitiveFilterOp extends PrimitiveOperator<Long, Long> {

    public PrimitiveFilterOp(Stage<Long> upstream, Lane lane, Object predicate) {
        super(upstream, lane, requireNonNull(predicate, "predicate is null"));
    }

    @Override
    protected boolean isStateless() {
        return true;
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new FilterSink(this, downstream);
    }

    private static final class FilterSink extends PrimitiveSink {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Lane lane;
        private final Object predicate;
        private final Sink<? super Long> downstream;

        FilterSink(PrimitiveFilterOp op, Sink<? super Long> downstream) {
            this.lane = op.lane;
            this.predicate = op.callback;
            this.downstream = downstream;
        }

        @Override
        public boolean acceptLong(long element) {
            return !lane.test(EXACT.callback(predicate), element)
                    || EXACT.downstream(downstream).acceptLong(element);
        }
    }
}
