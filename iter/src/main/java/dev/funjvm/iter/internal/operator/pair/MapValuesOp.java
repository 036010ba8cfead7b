package dev.funjvm.iter.internal.operator.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Transforms the value of each pair. */
public final class MapValuesOp<K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
        extends Operator<Tuple2<K, V>, Tuple2<K, R>> {
    private final Function<? super V, ? extends R> mapper;

    public MapValuesOp(Stage<Tuple2<K, V>> upstream, Function<? super V, ? extends R> mapper) {
        super(upstream, requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected Sink<Tuple2<K, V>> link(Sink<? super Tuple2<K, R>> downstream, Run run) {
        return new Sink<Tuple2<K, V>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                R value = EXACT.callback(mapper).apply(pair.second());
                return EXACT.downstream(downstream).accept(new Tuple2<K, R>(pair.first(), value));
            }
        };
    }
}
