package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Finds the only element, drawing a second to be sure. */
public final class SingleTerminal<T extends @Nullable Object> extends Terminal<T, T> {
    public SingleTerminal() {
        super(null);
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<T, T> link() {
        return new ResultSink<T, T>() {
            private final List<T> firstTwo = new ArrayList<>(2);

            @Override
            public boolean accept(T element) {
                firstTwo.add(element);
                return firstTwo.size() < 2;
            }

            @Override
            protected T result() {
                if (firstTwo.isEmpty()) {
                    throw new NoSuchElementException("expected one element, but the sequence is empty");
                }
                if (firstTwo.size() > 1) {
                    throw new IllegalStateException("expected one element, but the sequence starts with " + firstTwo);
                }
                return firstTwo.get(0);
            }
        };
    }
}
