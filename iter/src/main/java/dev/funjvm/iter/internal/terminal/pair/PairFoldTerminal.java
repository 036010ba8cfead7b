package dev.funjvm.iter.internal.terminal.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Function3;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Combines the pairs into one value, from the left. */
public final class PairFoldTerminal<K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
        extends Terminal<Tuple2<K, V>, R> {
    private final R initial;
    private final Function3<? super R, ? super K, ? super V, ? extends R> accumulator;

    public PairFoldTerminal(R initial, Function3<? super R, ? super K, ? super V, ? extends R> accumulator) {
        super(requireNonNull(accumulator, "accumulator is null"));
        this.initial = initial;
        this.accumulator = accumulator;
    }

    @Override
    protected ResultSink<Tuple2<K, V>, R> link() {
        return new ResultSink<Tuple2<K, V>, R>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private R value = initial;

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                value = EXACT.callback(accumulator).apply(value, pair.first(), pair.second());
                return true;
            }

            @Override
            protected R result() {
                return value;
            }
        };
    }
}
