package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import org.jspecify.annotations.Nullable;

/** Puts a separator between the elements. */
public final class IntersperseOp<T extends @Nullable Object> implements Step<T, T> {
    private final T separator;
    private boolean started;

    private IntersperseOp(T separator) {
        this.separator = separator;
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, T separator) {
        return new StepOp<T, T>(upstream, () -> new IntersperseOp<T>(separator));
    }

    @Override
    public void accept(T element, Output<T> out) {
        if (started) {
            out.give(separator);
        }
        started = true;
        out.give(element);
    }
}
