package dev.funjvm.iter.internal.terminal.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the pairs into a map of the caller's. */
public final class PairIntoTerminal<
                K extends @Nullable Object, V extends @Nullable Object, M extends Map<? super K, ? super V>>
        extends Terminal<Tuple2<K, V>, M> {
    private final M target;

    public PairIntoTerminal(M target) {
        super(requireNonNull(target, "target is null"));
        this.target = target;
    }

    @Override
    protected ResultSink<Tuple2<K, V>, M> link() {
        return new ResultSink<Tuple2<K, V>, M>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                EXACT.callback(target).put(pair.first(), pair.second());
                return true;
            }

            @Override
            protected M result() {
                return target;
            }
        };
    }
}
