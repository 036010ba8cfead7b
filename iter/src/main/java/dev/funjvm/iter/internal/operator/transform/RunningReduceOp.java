package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Gives the value of a reduction after each element. */
public final class RunningReduceOp<T extends @Nullable Object> implements Step<T, T> {
    private final BiFunction<? super T, ? super T, ? extends T> accumulator;
    private @Nullable T value;
    private boolean started;

    private RunningReduceOp(BiFunction<? super T, ? super T, ? extends T> accumulator) {
        this.accumulator = requireNonNull(accumulator, "accumulator is null");
    }

    public static <T extends @Nullable Object> Stage<T> of(
            Stage<T> upstream, BiFunction<? super T, ? super T, ? extends T> accumulator) {
        return new StepOp<T, T>(upstream, () -> new RunningReduceOp<T>(accumulator));
    }

    @Override
    public void accept(T element, Output<T> out) {
        T next = started ? accumulator.apply(value, element) : element;
        value = next;
        started = true;
        out.give(next);
    }

    @Override
    public long sizeAfter(long upstreamSize) {
        return upstreamSize;
    }
}
