package dev.funjvm.iter.internal.operator.group;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives lists of neighbours that start a fixed number of elements apart. */
public final class WindowOp<T extends @Nullable Object> extends Operator<T, List<T>> {
    private final int size;
    private final int step;
    private final boolean partial;

    /** If {@code partial}, gives the windows that the end cuts short as well. */
    public WindowOp(Stage<T> upstream, int size, int step, boolean partial) {
        super(upstream, null);
        this.size = Checks.positive(size, "size");
        this.step = Checks.positive(step, "step");
        this.partial = partial;
    }

    @Override
    protected Sink<T> link(Sink<? super List<T>> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Backlog<T> window = new Backlog<>();
            private int gap;

            @Override
            public boolean accept(T element) {
                if (gap > 0) {
                    gap--;
                    return true;
                }
                window.add(element);
                return window.size() < size || slide();
            }

            @Override
            protected boolean flush() {
                while (partial && !window.isEmpty()) {
                    if (!slide()) {
                        return false;
                    }
                }
                return true;
            }

            private boolean slide() {
                List<T> current = window.snapshot();
                for (gap = step; gap > 0 && !window.isEmpty(); gap--) {
                    window.takeOldest();
                }
                return EXACT.downstream(downstream).accept(current);
            }
        };
    }
}
