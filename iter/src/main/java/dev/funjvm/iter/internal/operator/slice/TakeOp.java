package dev.funjvm.iter.internal.operator.slice;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Keeps the first elements, in either lane. */
public final class TakeOp<T extends @Nullable Object> extends Operator<T, T> {
    private final long count;

    public TakeOp(Stage<T> upstream, long count) {
        super(upstream, null);
        this.count = Checks.notNegative(count, "count");
    }

    @Override
    public long knownSize() {
        return Math.min(count, upstream.knownSize());
    }

    @Override
    public long expectedDraws() {
        return Math.min(count, upstream.expectedDraws());
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long remaining = count;

            @Override
            protected boolean resume() {
                return remaining > 0 || end(true);
            }

            @Override
            public boolean accept(T element) {
                return counted(EXACT.downstream(downstream).accept(element));
            }

            @Override
            public boolean acceptLong(long element) {
                return counted(EXACT.downstream(downstream).acceptLong(element));
            }

            private boolean counted(boolean answer) {
                return --remaining == 0 ? end(answer) : answer;
            }
        };
    }
}
