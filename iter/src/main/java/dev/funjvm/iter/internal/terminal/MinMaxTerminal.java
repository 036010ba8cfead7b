package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Finds the least and the greatest element; of equal ones, the first. */
public final class MinMaxTerminal<T extends @Nullable Object> extends Terminal<T, Option<Tuple2<T, T>>> {
    private final Comparator<? super T> comparator;

    public MinMaxTerminal(Comparator<? super T> comparator) {
        super(requireNonNull(comparator, "comparator is null"));
        this.comparator = comparator;
    }

    @Override
    protected ResultSink<T, Option<Tuple2<T, T>>> link() {
        return new ResultSink<T, Option<Tuple2<T, T>>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable T least;
            private @Nullable T greatest;
            private boolean started;

            @Override
            public boolean accept(T element) {
                if (!started || EXACT.callback(comparator).compare(element, least) < 0) {
                    least = element;
                }
                if (!started || EXACT.callback(comparator).compare(element, greatest) > 0) {
                    greatest = element;
                }
                started = true;
                return true;
            }

            @Override
            @SuppressWarnings("NullAway") // Null only where T admits it.
            protected Option<Tuple2<T, T>> result() {
                return started ? Option.some(new Tuple2<T, T>(least, greatest)) : Option.none();
            }
        };
    }
}
