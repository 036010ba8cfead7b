package dev.funjvm.iter.internal.operator.slice;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Keeps the first element, and then one in every so many. */
public final class EveryNthOp<T extends @Nullable Object> extends Operator<T, T> {
    private final int step;

    public EveryNthOp(Stage<T> upstream, int step) {
        super(upstream, null);
        this.step = Checks.positive(step, "step");
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int gap;

            @Override
            public boolean accept(T element) {
                if (gap-- > 0) {
                    return true;
                }
                gap = step - 1;
                return EXACT.downstream(downstream).accept(element);
            }
        };
    }
}
