package dev.funjvm.iter.internal.operator.slice;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Skips the first elements, in either lane. */
public final class DropOp<T extends @Nullable Object> extends Operator<T, T> {
    private final long count;

    public DropOp(Stage<T> upstream, long count) {
        super(upstream, null);
        this.count = Checks.notNegative(count, "count");
    }

    @Override
    public long knownSize() {
        long size = upstream.knownSize();
        return size == UNKNOWN ? UNKNOWN : Math.max(0, size - count);
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long remaining = count;

            @Override
            public boolean accept(T element) {
                return skips() || EXACT.downstream(downstream).accept(element);
            }

            @Override
            public boolean acceptLong(long element) {
                return skips() || EXACT.downstream(downstream).acceptLong(element);
            }

            private boolean skips() {
                if (remaining == 0) {
                    return false;
                }
                remaining--;
                return true;
            }
        };
    }
}
