package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Hands elements to an action until it answers {@code false}; the result tells whether it never did. */
public final class ForEachWhileTerminal<T extends @Nullable Object> extends Terminal<T, Boolean> {
    private final Predicate<? super T> action;

    public ForEachWhileTerminal(Predicate<? super T> action) {
        super(requireNonNull(action, "action is null"));
        this.action = action;
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<T, Boolean> link() {
        return new WhileSink<>(this);
    }

    private static final class WhileSink<T extends @Nullable Object> extends ResultSink<T, Boolean> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Predicate<? super T> action;
        private boolean going = true;

        WhileSink(ForEachWhileTerminal<T> terminal) {
            this.action = terminal.action;
        }

        @Override
        public boolean accept(T element) {
            going = EXACT.callback(action).test(element);
            return going;
        }

        @Override
        protected Boolean result() {
            return going;
        }
    }
}
