package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Shows each element to an action on its way. */
public final class PrimitivePeekOp extends PrimitiveOperator<Long, Long> {
    public PrimitivePeekOp(Stage<Long> upstream, Lane lane, Object action) {
        super(upstream, lane, requireNonNull(action, "action is null"));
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
                lane.consume(EXACT.callback(callback), element);
                return EXACT.downstream(downstream).acceptLong(element);
            }
        };
    }
}
