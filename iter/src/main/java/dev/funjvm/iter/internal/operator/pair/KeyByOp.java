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

/** Pairs each element with a key of it. */
public final class KeyByOp<T extends @Nullable Object, K extends @Nullable Object> extends Operator<T, Tuple2<K, T>> {
    private final Function<? super T, ? extends K> key;

    public KeyByOp(Stage<T> upstream, Function<? super T, ? extends K> key) {
        super(upstream, requireNonNull(key, "key is null"));
        this.key = key;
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
    protected Sink<T> link(Sink<? super Tuple2<K, T>> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                K elementKey = EXACT.callback(key).apply(element);
                return EXACT.downstream(downstream).accept(new Tuple2<K, T>(elementKey, element));
            }
        };
    }
}
