package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands each element to an action. */
public final class ForEachTerminal<T extends @Nullable Object> extends Terminal<T, Boolean> {
    private final Consumer<? super T> action;

    public ForEachTerminal(Consumer<? super T> action) {
        super(requireNonNull(action, "action is null"));
        this.action = action;
    }

    @Override
    protected ResultSink<T, Boolean> link() {
        return new ResultSink<T, Boolean>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                EXACT.callback(action).accept(element);
                return true;
            }

            @Override
            protected Boolean result() {
                return true;
            }
        };
    }
}
