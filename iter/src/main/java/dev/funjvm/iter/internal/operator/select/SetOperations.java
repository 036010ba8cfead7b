package dev.funjvm.iter.internal.operator.select;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.terminal.ForEachTerminal;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the elements of a stage with those of another, which each run reads first. */
public final class SetOperations {
    private SetOperations() {}

    /** Ends as soon as every element of {@code other} was met. */
    public static <T extends @Nullable Object> Stage<T> intersect(Stage<T> upstream, Stage<T> other) {
        return new DeferSource<T>(() -> {
            Set<T> unmet = SetOperations.<T>setOf(other);
            return new TakeOp<T>(new FilterOp<T>(upstream, unmet::remove), unmet.size());
        });
    }

    public static <T extends @Nullable Object> Stage<T> difference(Stage<T> upstream, Stage<T> other) {
        return new DeferSource<T>(() -> new FilterOp<T>(upstream, SetOperations.<T>setOf(other)::add));
    }

    private static <T extends @Nullable Object> Set<T> setOf(Stage<T> stage) {
        Set<T> elements = new HashSet<>();
        new ForEachTerminal<T>(elements::add).run(stage);
        return elements;
    }
}
