package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the position of the first or the last element that passes a test. */
public final class IndexOfTerminal<T extends @Nullable Object> extends Terminal<T, Option<Long>> {
    private final Predicate<? super T> predicate;
    private final boolean last;

    public IndexOfTerminal(Predicate<? super T> predicate, boolean last) {
        super(requireNonNull(predicate, "predicate is null"));
        this.predicate = predicate;
        this.last = last;
    }

    @Override
    protected boolean mayStopEarly() {
        return !last;
    }

    @Override
    protected ResultSink<T, Option<Long>> link() {
        return new ResultSink<T, Option<Long>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long index;
            private long found = -1;

            @Override
            public boolean accept(T element) {
                long position = index++;
                if (!EXACT.callback(predicate).test(element)) {
                    return true;
                }
                found = position;
                return last;
            }

            @Override
            protected Option<Long> result() {
                return found < 0 ? Option.none() : Option.some(found);
            }
        };
    }
}
