package dev.funjvm.iter.internal.operator;

import dev.funjvm.iter.internal.kernel.Stage;
import org.jspecify.annotations.Nullable;

/** Puts a separator between the elements. */
public final class Intersperse<T extends @Nullable Object> implements Step<T, T> {
    private final T separator;
    private boolean started;

    private Intersperse(T separator) {
        this.separator = separator;
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, T separator) {
        return new StepOp<T, T>(upstream, () -> new Intersperse<T>(separator));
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
