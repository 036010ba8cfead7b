package dev.funjvm.iter.internal.operator.group;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.support.Lookahead;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives lists of neighbours that start a fixed number of elements apart. */
public final class WindowOp<T extends @Nullable Object> implements Step<T, List<T>> {
    private final int size;
    private final int step;
    private final boolean partial;
    private final Backlog<T> window = new Backlog<>();
    private int gap;

    private WindowOp(int size, int step, boolean partial) {
        this.size = Checks.positive(size, "size");
        this.step = Checks.positive(step, "step");
        this.partial = partial;
    }

    public static <T extends @Nullable Object> Stage<List<T>> full(Stage<T> upstream, int size, int step) {
        return new StepOp<T, List<T>>(upstream, () -> new WindowOp<T>(size, step, false));
    }

    public static <T extends @Nullable Object> Stage<List<T>> partial(Stage<T> upstream, int size, int step) {
        return new StepOp<T, List<T>>(upstream, () -> new WindowOp<T>(size, step, true));
    }

    @Override
    public void accept(T element, Output<List<T>> out) {
        if (gap > 0) {
            gap--;
            return;
        }
        window.add(element);
        if (window.size() == size) {
            out.give(slide());
        }
    }

    @Override
    public Iterator<List<T>> finish() {
        return new Lookahead<List<T>>() {
            @Override
            protected boolean advance() {
                return partial && !window.isEmpty() && found(slide());
            }
        };
    }

    private List<T> slide() {
        List<T> current = window.snapshot();
        for (gap = step; gap > 0 && !window.isEmpty(); gap--) {
            window.takeOldest();
        }
        return current;
    }
}
