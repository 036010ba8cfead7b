package dev.funjvm.iter.internal.operator.combine;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Function3;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Combines the elements of three stages by position, from two zips into nested pairs. */
public final class Zip3Op<
                T extends @Nullable Object,
                U extends @Nullable Object,
                V extends @Nullable Object,
                R extends @Nullable Object>
        extends Operator<Tuple2<Tuple2<T, U>, V>, R> {
    private final Function3<? super T, ? super U, ? super V, ? extends R> combiner;

    public Zip3Op(
            Stage<T> first,
            Stage<U> second,
            Stage<V> third,
            Function3<? super T, ? super U, ? super V, ? extends R> combiner) {
        super(
                new ZipOp<Tuple2<T, U>, V, Tuple2<Tuple2<T, U>, V>>(
                        new ZipOp<T, U, Tuple2<T, U>>(first, second, Tuple2::new), third, Tuple2::new),
                requireNonNull(combiner, "combiner is null"));
        this.combiner = combiner;
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    protected Sink<Tuple2<Tuple2<T, U>, V>> link(Sink<? super R> downstream, Run run) {
        return new Sink<Tuple2<Tuple2<T, U>, V>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(Tuple2<Tuple2<T, U>, V> row) {
                R combined = EXACT.callback(combiner)
                        .apply(row.first().first(), row.first().second(), row.second());
                return EXACT.downstream(downstream).accept(combined);
            }
        };
    }
}
