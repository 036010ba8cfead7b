package dev.funjvm.iter.internal.operator.slice;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Keeps the last elements. */
public final class TakeLastOp<T extends @Nullable Object> extends Operator<T, T> {
    private final long count;

    public TakeLastOp(Stage<T> upstream, long count) {
        super(upstream, null);
        this.count = Checks.notNegative(count, "count");
    }

    @Override
    public long knownSize() {
        return Math.min(count, upstream.knownSize());
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Backlog<T> last = new Backlog<>();

            @Override
            protected boolean resume() {
                return count > 0 || end(true);
            }

            @Override
            public boolean accept(T element) {
                last.keepLast(element, count);
                return true;
            }

            @Override
            protected boolean flush() {
                return last.drainTo(EXACT.downstream(downstream));
            }
        };
    }
}
