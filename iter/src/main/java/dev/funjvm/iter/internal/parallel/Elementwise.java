package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The last steps of a pipeline, as far back as each treats every element on its own. They give the same output for a
 * stretch of their source as for the whole, so the workers can run them.
 */
record Elementwise<S extends @Nullable Object, T extends @Nullable Object>(
        Stage<S> source, Deque<Operator<?, ?>> steps) {
    static <T extends @Nullable Object> Elementwise<?, T> of(Stage<T> stage) {
        Deque<Operator<?, ?>> steps = new ArrayDeque<>();
        Stage<?> source = stage;
        while (source instanceof Operator<?, ?> step && step.isElementwise()) {
            steps.push(step);
            source = step.upstream();
        }
        return new Elementwise<>(source, steps);
    }

    /** The same steps, on {@code part} in place of their source. */
    @SuppressWarnings("unchecked") // Each step gets the type of element that it got in the original chain.
    Stage<T> over(Stage<S> part) {
        Stage<?> stage = part;
        for (Operator<?, ?> step : steps) {
            stage = ((Operator<Object, ?>) step).over((Stage<Object>) stage);
        }
        return (Stage<T>) stage;
    }
}
