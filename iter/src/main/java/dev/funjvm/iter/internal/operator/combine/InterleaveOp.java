package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives an element from each stage in turn, until all have ended. */
public final class InterleaveOp<T extends @Nullable Object> extends ManyInputs<T, T> {
    public InterleaveOp(List<Stage<T>> stages) {
        super(stages, null);
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Reader<T>(this, run) {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            /** The inputs of this round. Those that give an element move to the front, for the next. */
            private final Input<T>[] round = inputs.clone();

            private int size = round.length;
            private int turn;
            private int kept;

            @Override
            public boolean drive() {
                while (size > 0) {
                    while (turn < size) {
                        Input<T> input = round[turn++];
                        Object pulled = input.driver.pull(input.slot);
                        if (!input.endIf(pulled == END)) {
                            if (++kept != turn) {
                                round[kept - 1] = input;
                            }
                            if (!EXACT.downstream(downstream).accept(input.slot.typed(pulled))) {
                                return false;
                            }
                        }
                    }
                    size = kept;
                    turn = 0;
                    kept = 0;
                }
                return true;
            }
        };
    }
}
