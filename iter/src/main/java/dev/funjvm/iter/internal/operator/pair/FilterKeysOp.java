package dev.funjvm.iter.internal.operator.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps the pairs whose key passes a test. */
public final class FilterKeysOp<K extends @Nullable Object, V extends @Nullable Object>
        extends Operator<Tuple2<K, V>, Tuple2<K, V>> {
    private final Predicate<? super K> predicate;

    public FilterKeysOp(Stage<Tuple2<K, V>> upstream, Predicate<? super K> predicate) {
        super(upstream, requireNonNull(predicate, "predicate is null"));
        this.predicate = predicate;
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
                return !EXACT.callback(predicate).test(pair.first())
                        || EXACT.downstream(downstream).accept(pair);
            }
        };
    }
}
