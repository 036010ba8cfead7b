package dev.funjvm.iter.internal.primitive;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Enters the primitive lane; the callback is a {@code ToIntFunction} or one of its two siblings. */
public final class ToPrimitiveOp<T extends @Nullable Object> extends PrimitiveOperator<T, Long> {

    public ToPrimitiveOp(Stage<T> upstream, Lane lane, Object mapper) {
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
    protected Sink<T> link(Sink<? super Long> downstream, Run run) {
        return new ToPrimitiveSink<>(this, downstream);
    }

    private static final class ToPrimitiveSink<T extends @Nullable Object> extends Sink<T> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Lane lane;
        private final Object mapper;
        private final Sink<? super Long> downstream;

        ToPrimitiveSink(ToPrimitiveOp<T> op, Sink<? super Long> downstream) {
            this.lane = op.lane;
            this.mapper = op.callback;
            this.downstream = downstream;
        }

        @Override
        public boolean accept(T element) {
            long mapped = lane.<T>fromObject(EXACT.callback(mapper), element);
            return EXACT.downstream(downstream).acceptLong(mapped);
        }
    }
}
