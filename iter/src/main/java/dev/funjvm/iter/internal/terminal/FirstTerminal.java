package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Finds the first element, or gives a fallback. */
public final class FirstTerminal<T extends @Nullable Object> extends Terminal<T, T> {
    private static final Object ABSENT = new Object();

    private final T fallback;

    public FirstTerminal(T fallback) {
        super(null);
        this.fallback = fallback;
    }

    /** Gives the first element as an option, refusing a null one. */
    @SuppressWarnings("unchecked")
    public static <T extends @Nullable Object> Option<@NonNull T> option(Stage<T> stage) {
        Object found = new FirstTerminal<@Nullable Object>(ABSENT).run(stage);
        if (found == null) {
            throw new NullPointerException(
                    "the element found is null, which an Option cannot hold; use firstOr, or filterNotNull before the search");
        }
        return found == ABSENT ? Option.none() : Option.some((@NonNull T) found);
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<T, T> link() {
        return new FirstSink<>(this);
    }

    private static final class FirstSink<T extends @Nullable Object> extends ResultSink<T, T> {
        private T found;

        FirstSink(FirstTerminal<T> terminal) {
            found = terminal.fallback;
        }

        @Override
        public boolean accept(T element) {
            found = element;
            return false;
        }

        @Override
        protected T result() {
            return found;
        }
    }
}
