package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Skips the elements before the first that fails a test. */
public final class PrimitiveDropWhileOp extends PrimitiveOperator<Long, Long> {
    public PrimitiveDropWhileOp(Stage<Long> upstream, Lane lane, Object predicate) {
        super(upstream, lane, requireNonNull(predicate, "predicate is null"));
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new PrimitiveSink() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private boolean passing;

            @Override
            public boolean acceptLong(long element) {
                if (!passing) {
                    if (lane.test(EXACT.callback(callback), element)) {
                        return true;
                    }
                    passing = true;
                }
                return EXACT.downstream(downstream).acceptLong(element);
            }
        };
    }
}
