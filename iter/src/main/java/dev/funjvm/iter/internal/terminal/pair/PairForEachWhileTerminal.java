package dev.funjvm.iter.internal.terminal.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Hands pairs to an action until it answers {@code false}; the result tells whether it never did. */
public final class PairForEachWhileTerminal<K extends @Nullable Object, V extends @Nullable Object>
        extends Terminal<Tuple2<K, V>, Boolean> {
    private final BiPredicate<? super K, ? super V> action;

    public PairForEachWhileTerminal(BiPredicate<? super K, ? super V> action) {
        super(requireNonNull(action, "action is null"));
        this.action = action;
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<Tuple2<K, V>, Boolean> link() {
        return new ResultSink<Tuple2<K, V>, Boolean>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private boolean stopped;

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                if (EXACT.callback(action).test(pair.first(), pair.second())) {
                    return true;
                }
                stopped = true;
                return false;
            }

            @Override
            protected Boolean result() {
                return !stopped;
            }
        };
    }
}
