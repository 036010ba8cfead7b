package dev.funjvm.iter.internal.terminal.pair;

import dev.funjvm.iter.internal.common.ListSink;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the keys into one list and the values into another. */
public final class UnzipTerminal<K extends @Nullable Object, V extends @Nullable Object>
        extends Terminal<Tuple2<K, V>, Tuple2<List<K>, List<V>>> {
    public UnzipTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<Tuple2<K, V>, Tuple2<List<K>, List<V>>> link() {
        return new ResultSink<Tuple2<K, V>, Tuple2<List<K>, List<V>>>() {
            private final ListSink<K> keys = new ListSink<>();
            private final ListSink<V> values = new ListSink<>();

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                keys.accept(pair.first());
                values.accept(pair.second());
                return true;
            }

            @Override
            protected Tuple2<List<K>, List<V>> result() {
                return new Tuple2<List<K>, List<V>>(keys.result(), values.result());
            }
        };
    }
}
