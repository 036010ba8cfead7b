package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import org.jspecify.annotations.Nullable;

/** Finds the last element. */
public final class LastTerminal<T extends @Nullable Object> extends Terminal<T, Found<T>> {
    public LastTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<T, Found<T>> link() {
        return new ResultSink<T, Found<T>>() {
            private @Nullable T last;
            private boolean present;

            @Override
            public boolean accept(T element) {
                last = element;
                present = true;
                return true;
            }

            @Override
            protected Found<T> result() {
                return new Found<T>(present, last);
            }
        };
    }
}
