package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Finds the position of an element. It stands as the callback, so that the JIT knows whose {@code equals} it calls. */
public final class IndexOfElementTerminal<T extends @Nullable Object> extends Terminal<T, Option<Long>> {
    private final T wanted;

    public IndexOfElementTerminal(T wanted) {
        super(wanted);
        this.wanted = wanted;
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<T, Option<Long>> link() {
        return new ResultSink<T, Option<Long>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long index;
            private boolean found;

            @Override
            public boolean accept(T element) {
                if (wanted == element
                        || (wanted != null && EXACT.callback(wanted).equals(element))) {
                    found = true;
                    return false;
                }
                index++;
                return true;
            }

            @Override
            protected Option<Long> result() {
                return found ? Option.some(index) : Option.none();
            }
        };
    }
}
