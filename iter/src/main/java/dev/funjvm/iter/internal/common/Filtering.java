package dev.funjvm.iter.internal.common;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Sink;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The sink of a {@link FilterOp}. It has a name so that {@link CommonSinks} can tell it. */
final class Filtering<T extends @Nullable Object> extends Sink<T> {
    private static final Exact EXACT = Exact.of(MethodHandles.lookup());
    final Predicate<? super T> predicate;
    final Sink<? super T> downstream;

    Filtering(FilterOp<T> operator, Sink<? super T> downstream) {
        this.predicate = operator.predicate;
        this.downstream = downstream;
    }

    @Override
    public boolean accept(T element) {
        return !EXACT.callback(predicate).test(element)
                || EXACT.downstream(downstream).accept(element);
    }
}
