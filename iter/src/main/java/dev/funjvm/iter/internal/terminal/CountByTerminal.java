package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Counts the elements that have each key. */
public final class CountByTerminal<T extends @Nullable Object, K extends @Nullable Object>
        extends Terminal<T, Map<K, Long>> {
    private final Function<? super T, ? extends K> key;

    public CountByTerminal(Function<? super T, ? extends K> key) {
        super(requireNonNull(key, "key is null"));
        this.key = key;
    }

    @Override
    protected ResultSink<T, Map<K, Long>> link() {
        return new ResultSink<T, Map<K, Long>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Map<K, long[]> tallies = new LinkedHashMap<>();

            @Override
            public boolean accept(T element) {
                K counted = EXACT.callback(key).apply(element);
                long[] tally = tallies.get(counted);
                if (tally == null) {
                    tallies.put(counted, new long[] {1});
                } else {
                    tally[0]++;
                }
                return true;
            }

            @Override
            protected Map<K, Long> result() {
                Map<K, Long> counts = new LinkedHashMap<>();
                for (Map.Entry<K, long[]> tally : tallies.entrySet()) {
                    counts.put(tally.getKey(), tally.getValue()[0]);
                }
                return Collections.unmodifiableMap(counts);
            }
        };
    }
}
