package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.common.ListSink;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.Frozen;
import dev.funjvm.iter.internal.support.Matcher;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what comes before and after the first separator. */
public final class CutTerminal<T extends @Nullable Object> extends Terminal<T, Option<Tuple2<List<T>, List<T>>>> {
    private final Matcher separator;

    public CutTerminal(List<? extends T> separator) {
        super(null);
        this.separator = new Matcher(requireNonNull(separator, "separator is null"));
    }

    @Override
    protected ResultSink<T, Option<Tuple2<List<T>, List<T>>>> link() {
        return new ResultSink<T, Option<Tuple2<List<T>, List<T>>>>() {
            private final ListSink<T> throughSeparator = new ListSink<>();
            private final ListSink<T> after = new ListSink<>();
            private int matched;

            @Override
            public boolean accept(T element) {
                if (matched == separator.length()) {
                    after.accept(element);
                } else {
                    throughSeparator.accept(element);
                    matched = separator.after(matched, element);
                }
                return true;
            }

            @Override
            protected Option<Tuple2<List<T>, List<T>>> result() {
                if (matched < separator.length()) {
                    return Option.none();
                }
                List<T> before = Frozen.<T>list(throughSeparator.toArray(), throughSeparator.size() - matched);
                return Option.some(new Tuple2<List<T>, List<T>>(before, after.result()));
            }
        };
    }
}
