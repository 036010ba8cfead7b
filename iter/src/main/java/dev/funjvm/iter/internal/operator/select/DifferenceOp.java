package dev.funjvm.iter.internal.operator.select;

import dev.funjvm.iter.internal.common.FilterOp;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.terminal.IntoTerminal;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the first of each element that another stage lacks. Each run reads that one first. */
public final class DifferenceOp {
    private DifferenceOp() {}

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, Stage<T> other) {
        return new DeferSource<T>(Given.both(other.given(), upstream.given()), () -> {
            Set<T> seen = new IntoTerminal<T, Set<T>>(new HashSet<>()).run(other);
            return new FilterOp<T>(upstream, seen::add);
        });
    }
}
