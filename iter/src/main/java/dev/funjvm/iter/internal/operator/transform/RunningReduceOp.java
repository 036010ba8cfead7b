package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Gives the value of a reduction after each element. */
public final class RunningReduceOp<T extends @Nullable Object> extends Operator<T, T> {
    private final BiFunction<? super T, ? super T, ? extends T> accumulator;

    public RunningReduceOp(Stage<T> upstream, BiFunction<? super T, ? super T, ? extends T> accumulator) {
        super(upstream, requireNonNull(accumulator, "accumulator is null"));
        this.accumulator = accumulator;
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable T value;
            private boolean started;

            @Override
            public boolean accept(T element) {
                T next = started ? EXACT.callback(accumulator).apply(value, element) : element;
                value = next;
                started = true;
                return EXACT.downstream(downstream).accept(next);
            }
        };
    }
}
