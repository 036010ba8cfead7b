package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Puts a separator between the elements. */
public final class IntersperseOp<T extends @Nullable Object> extends Operator<T, T> {
    private final T separator;

    public IntersperseOp(Stage<T> upstream, T separator) {
        super(upstream, null);
        this.separator = separator;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Backlog<T> owed = new Backlog<>();
            private boolean started;

            @Override
            public boolean accept(T element) {
                if (started && !EXACT.downstream(downstream).accept(separator)) {
                    owed.add(element);
                    return false;
                }
                started = true;
                return EXACT.downstream(downstream).accept(element);
            }

            @Override
            protected boolean resume() {
                return owed.drainTo(EXACT.downstream(downstream));
            }
        };
    }
}
