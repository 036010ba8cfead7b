package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.function.BiConsumer;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into the container of a collector. */
public final class CollectTerminal<T extends @Nullable Object, A extends @Nullable Object> extends Terminal<T, A> {
    private final A container;
    private final BiConsumer<A, ? super T> accumulator;

    private CollectTerminal(A container, BiConsumer<A, ? super T> accumulator) {
        super(accumulator);
        this.container = container;
        this.accumulator = accumulator;
    }

    public static <T extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object> R with(
            Stage<T> stage, Collector<? super T, A, R> collector) {
        A filled = new CollectTerminal<T, A>(collector.supplier().get(), collector.accumulator()).run(stage);
        return collector.finisher().apply(filled);
    }

    @Override
    protected ResultSink<T, A> link() {
        return new ResultSink<T, A>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                EXACT.callback(accumulator).accept(container, element);
                return true;
            }

            @Override
            protected A result() {
                return container;
            }
        };
    }
}
