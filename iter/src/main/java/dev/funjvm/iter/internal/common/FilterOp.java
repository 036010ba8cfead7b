package dev.funjvm.iter.internal.common;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps the elements that pass a test. */
public final class FilterOp<T extends @Nullable Object> extends Operator<T, T> {
    final Predicate<? super T> predicate;

    public FilterOp(Stage<T> upstream, Predicate<? super T> predicate) {
        super(upstream, requireNonNull(predicate, "predicate is null"));
        this.predicate = predicate;
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Filtering<T>(this, downstream);
    }
}
