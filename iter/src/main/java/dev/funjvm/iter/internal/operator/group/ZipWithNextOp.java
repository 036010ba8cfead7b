package dev.funjvm.iter.internal.operator.group;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Combines each element with the one after it. */
public final class ZipWithNextOp<T extends @Nullable Object, R extends @Nullable Object> implements Step<T, R> {
    private final BiFunction<? super T, ? super T, ? extends R> combiner;
    private @Nullable T previous;
    private boolean started;

    private ZipWithNextOp(BiFunction<? super T, ? super T, ? extends R> combiner) {
        this.combiner = requireNonNull(combiner, "combiner is null");
    }

    public static <T extends @Nullable Object, R extends @Nullable Object> Stage<R> of(
            Stage<T> upstream, BiFunction<? super T, ? super T, ? extends R> combiner) {
        return new StepOp<T, R>(upstream, () -> new ZipWithNextOp<T, R>(combiner));
    }

    @Override
    public void accept(T element, Output<R> out) {
        if (started) {
            out.give(combiner.apply(previous, element));
        }
        previous = element;
        started = true;
    }

    @Override
    public long sizeAfter(long upstreamSize) {
        return Math.max(0, upstreamSize - 1);
    }
}
