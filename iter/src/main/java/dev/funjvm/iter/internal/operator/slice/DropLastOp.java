package dev.funjvm.iter.internal.operator.slice;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Stays some elements behind the upstream, so that it can leave out the last ones. */
public final class DropLastOp<T extends @Nullable Object> extends Operator<T, T> {
    private final long count;

    public DropLastOp(Stage<T> upstream, long count) {
        super(upstream, null);
        this.count = Checks.notNegative(count, "count");
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Backlog<T> last = new Backlog<>();

            @Override
            public boolean accept(T element) {
                return last.size() < count
                        ? last.add(element)
                        : EXACT.downstream(downstream).accept(last.exchange(element));
            }
        };
    }
}
