package dev.funjvm.iter.internal.operator.order;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.BackwardSource;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gives the elements from last to first. */
public final class ReversedOp {
    private ReversedOp() {}

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream) {
        return new DeferSource<T>(
                () -> new BackwardSource<T>(Arrays.asList(ToListTerminal.<T>array(upstream))), upstream::knownSize);
    }
}
