package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what comes before and after a separator. */
public final class CutTerminal {
    private CutTerminal() {}

    public static <T extends @Nullable Object> Option<Tuple2<List<T>, List<T>>> around(
            Stage<T> stage, List<? extends T> separator) {
        requireNonNull(separator, "separator is null");
        List<T> all = new ToListTerminal<T>().run(stage);
        int start = Collections.indexOfSubList(all, separator);
        if (start < 0) {
            return Option.none();
        }
        return Option.some(new Tuple2<List<T>, List<T>>(
                CutTerminal.<T>copy(all, 0, start), CutTerminal.<T>copy(all, start + separator.size(), all.size())));
    }

    /** A view would keep the other half alive. */
    private static <T extends @Nullable Object> List<T> copy(List<T> all, int from, int to) {
        return Collections.unmodifiableList(new ArrayList<T>(all.subList(from, to)));
    }
}
