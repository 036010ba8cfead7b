package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Transforms each element into another primitive type. */
public final class ChangeLaneOp extends PrimitiveOperator<Long, Long> {
    private final Lane target;

    public ChangeLaneOp(Stage<Long> upstream, Lane lane, Lane target, Object mapper) {
        super(upstream, lane, requireNonNull(mapper, "mapper is null"));
        this.target = target;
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
                long mapped = lane.convert(target, EXACT.callback(callback), element);
                return EXACT.downstream(downstream).acceptLong(mapped);
            }
        };
    }
}
