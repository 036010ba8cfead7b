package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.common.ListSink;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into an unmodifiable list. */
public final class ToListTerminal<T extends @Nullable Object> extends Terminal<T, List<T>> {
    public ToListTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<T, List<T>> link() {
        // A nested class, so that it can be copied.
        return new ListSink<T>() {};
    }
}
