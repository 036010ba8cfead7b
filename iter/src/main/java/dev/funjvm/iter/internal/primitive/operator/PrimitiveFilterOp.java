package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Keeps the elements that pass a test. */
public final class PrimitiveFilterOp extends PrimitiveOperator<Long, Long> {
    public PrimitiveFilterOp(Stage<Long> upstream, Lane lane, Object predicate) {
        super(upstream, lane, requireNonNull(predicate, "predicate is null"));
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
                return !lane.test(EXACT.callback(callback), element)
                        || EXACT.downstream(downstream).acceptLong(element);
            }
        };
    }
}
