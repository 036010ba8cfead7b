package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Combines the elements from the left, starting with the first. */
public final class ReduceTerminal<T extends @Nullable Object> extends Terminal<T, Found<T>> {
    private final BiFunction<? super T, ? super T, ? extends T> accumulator;

    public ReduceTerminal(BiFunction<? super T, ? super T, ? extends T> accumulator) {
        super(requireNonNull(accumulator, "accumulator is null"));
        this.accumulator = accumulator;
    }

    @Override
    protected ResultSink<T, Found<T>> link() {
        return new ResultSink<T, Found<T>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable T value;
            private boolean started;

            @Override
            public boolean accept(T element) {
                T next = started ? EXACT.callback(accumulator).apply(value, element) : element;
                if (next != value) {
                    value = next;
                }
                started = true;
                return true;
            }

            @Override
            protected Found<T> result() {
                return new Found<T>(started, value);
            }
        };
    }
}
