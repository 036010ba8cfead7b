package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares the last elements with a suffix. */
public final class EndsWithTerminal<T extends @Nullable Object> extends Terminal<T, Boolean> {
    private final List<? extends T> suffix;

    private EndsWithTerminal(List<? extends T> suffix) {
        super(suffix);
        this.suffix = suffix;
    }

    /** Draws nothing for an empty suffix. */
    public static <T extends @Nullable Object> boolean test(Stage<T> stage, List<? extends T> suffix) {
        boolean isEmpty = requireNonNull(suffix, "suffix is null").isEmpty();
        return new EndsWithTerminal<T>(suffix).run(isEmpty ? new TakeOp<T>(stage, 0) : stage);
    }

    @Override
    protected ResultSink<T, Boolean> link() {
        return new ResultSink<T, Boolean>() {
            private final Backlog<T> last = new Backlog<>();
            private final int length = suffix.size();

            @Override
            public boolean accept(T element) {
                last.keepLast(element, length);
                return true;
            }

            @Override
            protected Boolean result() {
                Iterator<? extends T> wanted = suffix.iterator();
                for (int i = 0; i < last.size(); i++) {
                    if (!wanted.hasNext() || !Objects.equals(last.get(i), wanted.next())) {
                        return false;
                    }
                }
                return !wanted.hasNext();
            }
        };
    }
}
