package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Hands elements to an action while its answer is {@code goOn}; the result tells whether it always was. */
public final class ForEachWhileTerminal<T extends @Nullable Object> extends Terminal<T, Boolean> {
    private final Predicate<? super T> action;
    private final boolean goOn;

    public ForEachWhileTerminal(Predicate<? super T> action) {
        this(action, /* goOn= */ true);
    }

    public ForEachWhileTerminal(Predicate<? super T> action, boolean goOn) {
        super(requireNonNull(action, "action is null"));
        this.action = action;
        this.goOn = goOn;
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<T, Boolean> link() {
        return new ResultSink<T, Boolean>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private boolean stopped;

            @Override
            public boolean accept(T element) {
                if (EXACT.callback(action).test(element) == goOn) {
                    return true;
                }
                stopped = true;
                return false;
            }

            @Override
            protected Boolean result() {
                return !stopped;
            }
        };
    }
}
