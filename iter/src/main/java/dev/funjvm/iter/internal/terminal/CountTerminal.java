package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import org.jspecify.annotations.Nullable;

/** Counts the elements of either lane. */
public final class CountTerminal<T extends @Nullable Object> extends Terminal<T, Long> {
    public CountTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<T, Long> link() {
        return new ResultSink<T, Long>() {
            private long count;

            @Override
            public boolean accept(T element) {
                count++;
                return true;
            }

            @Override
            public boolean acceptLong(long element) {
                count++;
                return true;
            }

            @Override
            protected Long result() {
                return count;
            }
        };
    }
}
