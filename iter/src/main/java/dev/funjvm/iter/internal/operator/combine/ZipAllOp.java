package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Frozen;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the elements of several stages at each position, until one of them ends. */
public final class ZipAllOp<T extends @Nullable Object> extends ManyInputs<T, List<T>> {
    public ZipAllOp(List<Stage<T>> stages) {
        super(stages, null);
    }

    /** Returns the least of the sizes that are known: a row beyond it would draw elements only to lose them. */
    private long mostRows() {
        long most = stages.isEmpty() ? 0 : UNKNOWN;
        for (Stage<T> stage : stages) {
            most = Zipping.leastKnown(most, stage.knownSize());
        }
        return most;
    }

    @Override
    protected Driver link(Sink<? super List<T>> downstream, Run run) {
        return new Reader<T>(this, run) {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long rows;
            private long limit;

            @Override
            public boolean drive() {
                while (rows != limit || hasRoom()) {
                    @Nullable Object[] row = new Object[inputs.length];
                    for (int i = 0; i < row.length; i++) {
                        Input<T> input = inputs[i];
                        Object pulled = input.driver.pull(input.slot);
                        if (input.endIf(pulled == END)) {
                            return true;
                        }
                        row[i] = pulled;
                    }
                    rows++;
                    if (!EXACT.downstream(downstream).accept(Frozen.<T>list(row))) {
                        return false;
                    }
                }
                return true;
            }

            private boolean hasRoom() {
                limit = mostRows();
                return limit != rows;
            }
        };
    }
}
