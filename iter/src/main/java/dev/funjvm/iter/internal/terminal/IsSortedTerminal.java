package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Tells whether no element is greater than the next, and stops at the first that is. */
public final class IsSortedTerminal<T extends @Nullable Object> extends Terminal<T, Boolean> {
    private final Comparator<? super T> comparator;

    public IsSortedTerminal(Comparator<? super T> comparator) {
        super(requireNonNull(comparator, "comparator is null"));
        this.comparator = comparator;
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<T, Boolean> link() {
        return new ResultSink<T, Boolean>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable T previous;
            private boolean started;
            private boolean sorted = true;

            @Override
            public boolean accept(T element) {
                if (started && EXACT.callback(comparator).compare(previous, element) > 0) {
                    sorted = false;
                    return false;
                }
                previous = element;
                started = true;
                return true;
            }

            @Override
            protected Boolean result() {
                return sorted;
            }
        };
    }
}
