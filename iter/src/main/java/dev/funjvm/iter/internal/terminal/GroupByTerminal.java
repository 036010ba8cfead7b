package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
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
        return new GroupSink<>(this);
    }

    private static final class GroupSink<T extends @Nullable Object, K extends @Nullable Object>
            extends ResultSink<T, Map<K, List<T>>> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Function<? super T, ? extends K> key;
        private final Map<K, List<T>> groups = new LinkedHashMap<>();

        GroupSink(GroupByTerminal<T, K> terminal) {
            this.key = terminal.key;
        }

        @Override
        public boolean accept(T element) {
            K groupKey = EXACT.callback(key).apply(element);
            List<T> group = groups.get(groupKey);
            if (group == null) {
                group = new ArrayList<>();
                groups.put(groupKey, group);
            }
            group.add(element);
            return true;
        }

        @Override
        protected Map<K, List<T>> result() {
            for (Map.Entry<K, List<T>> group : groups.entrySet()) {
                group.setValue(Collections.unmodifiableList(group.getValue()));
            }
            return Collections.unmodifiableMap(groups);
        }
    }
}
