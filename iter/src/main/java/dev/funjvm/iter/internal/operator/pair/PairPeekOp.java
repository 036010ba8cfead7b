package dev.funjvm.iter.internal.operator.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Shows each pair to an action on its way through. */
public final class PairPeekOp<K extends @Nullable Object, V extends @Nullable Object>
        extends Operator<Tuple2<K, V>, Tuple2<K, V>> {
    private final BiConsumer<? super K, ? super V> action;

    public PairPeekOp(Stage<Tuple2<K, V>> upstream, BiConsumer<? super K, ? super V> action) {
        super(upstream, requireNonNull(action, "action is null"));
        this.action = action;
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
    protected Sink<Tuple2<K, V>> link(Sink<? super Tuple2<K, V>> downstream, Run run) {
        return new Sink<Tuple2<K, V>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                EXACT.callback(action).accept(pair.first(), pair.second());
                return EXACT.downstream(downstream).accept(pair);
            }
        };
    }
}
