package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Finds the first element. */
public final class FirstTerminal<T extends @Nullable Object> extends Terminal<T, Found<T>> {
    public FirstTerminal() {
        super(null);
    }

    /** Gives the first element as an option, refusing a null one. */
    public static <T extends @Nullable Object> Option<@NonNull T> option(Stage<T> stage) {
        Found<T> first = new FirstTerminal<T>().run(stage);
        if (first.present() && first.element() == null) {
            throw new NullPointerException(
                    "the element found is null, which an Option cannot hold; use firstOr, or filterNotNull before the search");
        }
        return Option.ofNullable(first.element());
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<T, Found<T>> link() {
        return new ResultSink<T, Found<T>>() {
            private @Nullable T first;
            private boolean present;

            @Override
            public boolean accept(T element) {
                first = element;
                present = true;
                return false;
            }

            @Override
            protected Found<T> result() {
                return new Found<T>(present, first);
            }
        };
    }
}
