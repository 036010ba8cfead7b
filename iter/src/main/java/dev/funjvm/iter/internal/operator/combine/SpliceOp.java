package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Nesting;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Inserts a stage after a number of elements, or at the end if there are fewer. */
public final class SpliceOp<T extends @Nullable Object> extends Operator<T, T> {
    private final long index;
    private final Stage<T> insert;

    private SpliceOp(Stage<T> upstream, long index, Stage<T> insert) {
        super(upstream, null);
        this.index = index;
        this.insert = insert;
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, long index, Stage<T> insert) {
        return Checks.notNegative(index, "index") == 0
                ? new ConcatOp<T>(insert, upstream)
                : ConcatOp.<T>closing(new SpliceOp<T>(upstream, index, insert), insert);
    }

    @Override
    protected boolean nests() {
        return true;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Nesting<T>(run) {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long ahead = index;

            @Override
            public boolean accept(T element) {
                boolean answer = EXACT.downstream(downstream).accept(element);
                return --ahead == 0 ? answer && resume() : answer;
            }

            @Override
            protected boolean resume() {
                if (ahead == 0) {
                    ahead = -1;
                    enter(insert.open(downstream, nested()));
                }
                return paused == null || leaveIf(paused.drive());
            }

            @Override
            protected boolean flush() {
                ahead = Math.min(ahead, 0);
                return resume();
            }
        };
    }
}
