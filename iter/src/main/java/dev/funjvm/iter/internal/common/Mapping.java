package dev.funjvm.iter.internal.common;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Sink;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sink of a {@link MapOp}. It has a name so that {@link CommonSinks} can tell it. */
final class Mapping<T extends @Nullable Object, R extends @Nullable Object> extends Sink<T> {
    private static final Exact EXACT = Exact.of(MethodHandles.lookup());
    final Function<? super T, ? extends R> mapper;
    final Sink<? super R> downstream;

    Mapping(MapOp<T, R> operator, Sink<? super R> downstream) {
        this.mapper = operator.mapper;
        this.downstream = downstream;
    }

    @Override
    public boolean accept(T element) {
        R mapped = EXACT.callback(mapper).apply(element);
        return EXACT.downstream(downstream).accept(mapped);
    }
}
