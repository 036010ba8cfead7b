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

/** Gives the value of a fold after each element. */
public final class ScanOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final R initial;
    private final BiFunction<? super R, ? super T, ? extends R> accumulator;

    public ScanOp(Stage<T> upstream, R initial, BiFunction<? super R, ? super T, ? extends R> accumulator) {
        super(upstream, requireNonNull(accumulator, "accumulator is null"));
        this.initial = initial;
        this.accumulator = accumulator;
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private R value = initial;

            @Override
            public boolean accept(T element) {
                R next = EXACT.callback(accumulator).apply(value, element);
                value = next;
                return EXACT.downstream(downstream).accept(next);
            }
        };
    }
}
