package dev.funjvm.iter.internal.operator.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Keeps the pairs that pass a test. */
public final class PairFilterOp<K extends @Nullable Object, V extends @Nullable Object>
        extends Operator<Tuple2<K, V>, Tuple2<K, V>> {
    private final BiPredicate<? super K, ? super V> predicate;

    public PairFilterOp(Stage<Tuple2<K, V>> upstream, BiPredicate<? super K, ? super V> predicate) {
        super(upstream, requireNonNull(predicate, "predicate is null"));
        this.predicate = predicate;
    }

    @Override
    protected Sink<Tuple2<K, V>> link(Sink<? super Tuple2<K, V>> downstream, Run run) {
        return new PairFilterSink<>(this, downstream);
    }

    private static final class PairFilterSink<K extends @Nullable Object, V extends @Nullable Object>
            extends Sink<Tuple2<K, V>> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());
        private final BiPredicate<? super K, ? super V> predicate;
        private final Sink<? super Tuple2<K, V>> downstream;

        PairFilterSink(PairFilterOp<K, V> op, Sink<? super Tuple2<K, V>> downstream) {
            this.predicate = op.predicate;
            this.downstream = downstream;
        }

        @Override
        public boolean accept(Tuple2<K, V> pair) {
            return !EXACT.callback(predicate).test(pair.first(), pair.second())
                    || EXACT.downstream(downstream).accept(pair);
        }
    }
}
