package dev.funjvm.iter.internal.primitive;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Leaves the primitive lane. */
public final class ToObjectOp<R extends @Nullable Object> extends PrimitiveOperator<Long, R> {

    public ToObjectOp(Stage<Long> upstream, Lane lane, Object mapper) {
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
    protected Sink<Long> link(Sink<? super R> downstream, Run run) {
        return new ToObjectSink<>(this, downstream);
    }

    private static final class ToObjectSink<R extends @Nullable Object> extends PrimitiveSink {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Lane lane;
        private final Object mapper;
        private final Sink<? super R> downstream;

        ToObjectSink(ToObjectOp<R> op, Sink<? super R> downstream) {
            this.lane = op.lane;
            this.mapper = op.callback;
            this.downstream = downstream;
        }

        @Override
        public boolean acceptLong(long element) {
            R mapped = lane.<R>toObject(EXACT.callback(mapper), element);
            return EXACT.downstream(downstream).accept(mapped);
        }
    }
}
