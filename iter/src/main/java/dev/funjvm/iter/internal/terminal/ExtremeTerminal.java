package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;
import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Finds the least or the greatest element. */
public final class ExtremeTerminal<T extends @Nullable Object> extends Terminal<T, Option<@NonNull T>> {
    private final Extreme extreme;
    private final Comparator<? super T> comparator;

    public ExtremeTerminal(Extreme extreme, Comparator<? super T> comparator) {
        super(requireNonNull(comparator, "comparator is null"));
        this.extreme = extreme;
        this.comparator = comparator;
    }

    @Override
    protected ResultSink<T, Option<@NonNull T>> link() {
        return new ResultSink<T, Option<@NonNull T>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable T best;
            private boolean started;

            @Override
            public boolean accept(T element) {
                if (!started || beats(element)) {
                    best = element;
                    started = true;
                }
                return true;
            }

            private boolean beats(T element) {
                Comparator<? super T> order = EXACT.callback(comparator);
                return (extreme == Extreme.MIN ? order.compare(element, best) : order.compare(best, element)) < 0;
            }

            @Override
            protected Option<@NonNull T> result() {
                return new Found<T>(started, best).toOption(Extreme.WAY_OUT);
            }
        };
    }
}
