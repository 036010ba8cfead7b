package dev.funjvm.iter.internal.terminal.pair;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.terminal.Groups;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the values into a list for each key. */
public final class GroupByKeyTerminal<K extends @Nullable Object, V extends @Nullable Object>
        extends Terminal<Tuple2<K, V>, Map<K, List<V>>> {
    public GroupByKeyTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<Tuple2<K, V>, Map<K, List<V>>> link() {
        return new ResultSink<Tuple2<K, V>, Map<K, List<V>>>() {
            private final Groups<K, V> groups = new Groups<>();

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                groups.add(pair.first(), pair.second());
                return true;
            }

            @Override
            protected Map<K, List<V>> result() {
                return groups.freeze();
            }
        };
    }
}
