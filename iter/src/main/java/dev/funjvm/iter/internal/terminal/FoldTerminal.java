package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Combines the elements into one value, from the left. */
public final class FoldTerminal<T extends @Nullable Object, R extends @Nullable Object> extends Terminal<T, R> {
    private final R initial;
    private final BiFunction<? super R, ? super T, ? extends R> accumulator;

    public FoldTerminal(R initial, BiFunction<? super R, ? super T, ? extends R> accumulator) {
        super(requireNonNull(accumulator, "accumulator is null"));
        this.initial = initial;
        this.accumulator = accumulator;
    }

    @Override
    protected ResultSink<T, R> link() {
        return new ResultSink<T, R>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private R value = initial;

            @Override
            public boolean accept(T element) {
                R next = EXACT.callback(accumulator).apply(value, element);
                // Storing a reference costs the collector's barrier, even the same one again.
                if (next != value) {
                    value = next;
                }
                return true;
            }

            @Override
            protected R result() {
                return value;
            }
        };
    }
}
