package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into a list for each key. */
public final class GroupByTerminal<T extends @Nullable Object, K extends @Nullable Object>
        extends Terminal<T, Map<K, List<T>>> {
    private final Function<? super T, ? extends K> key;

    public GroupByTerminal(Function<? super T, ? extends K> key) {
        super(requireNonNull(key, "key is null"));
        this.key = key;
    }

    @Override
    protected ResultSink<T, Map<K, List<T>>> link() {
        return new ResultSink<T, Map<K, List<T>>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Groups<K, T> groups = new Groups<>();

            @Override
            public boolean accept(T element) {
                groups.add(EXACT.callback(key).apply(element), element);
                return true;
            }

            @Override
            protected Map<K, List<T>> result() {
                return groups.freeze();
            }
        };
    }
}
