package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Stage;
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

    public static <T extends @Nullable Object> Found<T> last(Stage<T> stage) {
        return new ReduceTerminal<T>((earlier, later) -> later).run(stage);
    }

    @Override
    protected ResultSink<T, Found<T>> link() {
        return new ReduceSink<>(this);
    }

    private static final class ReduceSink<T extends @Nullable Object> extends ResultSink<T, Found<T>> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final BiFunction<? super T, ? super T, ? extends T> accumulator;
        private @Nullable T value;
        private boolean started;

        ReduceSink(ReduceTerminal<T> terminal) {
            this.accumulator = terminal.accumulator;
        }

        @Override
        public boolean accept(T element) {
            value = started ? EXACT.callback(accumulator).apply(value, element) : element;
            started = true;
            return true;
        }

        @Override
        protected Found<T> result() {
            return new Found<T>(started, value);
        }
    }
}
