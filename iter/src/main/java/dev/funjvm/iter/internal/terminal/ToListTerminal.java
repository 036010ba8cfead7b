package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.ListBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into an unmodifiable list. */
public final class ToListTerminal<T extends @Nullable Object> extends Terminal<T, List<T>> {
    public ToListTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<T, List<T>> link() {
        return new ResultSink<T, List<T>>() {
            private final ListBuilder<T> list = new ListBuilder<>();

            @Override
            public boolean accept(T element) {
                list.add(element);
                return true;
            }

            @Override
            protected List<T> result() {
                return list.build();
            }
        };
    }
}
