package dev.funjvm.iter.internal.terminal.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.Capacity;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Puts the pairs into an unmodifiable map, and merges the values of a key that comes again. */
public final class ToMergedMapTerminal<K extends @Nullable Object, V extends @Nullable Object>
        extends Terminal<Tuple2<K, V>, Map<K, V>> {
    private final BiFunction<? super V, ? super V, ? extends V> merge;

    public ToMergedMapTerminal(BiFunction<? super V, ? super V, ? extends V> merge) {
        super(requireNonNull(merge, "merge is null"));
        this.merge = merge;
    }

    @Override
    protected ResultSink<Tuple2<K, V>, Map<K, V>> link() {
        return new Merging<K, V>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(Tuple2<K, V> pair) {
                map.merge(pair.first(), masked(pair.second()), this);
                return true;
            }

            @Override
            public Object apply(Object earlier, Object later) {
                return masked(EXACT.callback(merge).apply(unmasked(earlier), unmasked(later)));
            }
        };
    }

    /** {@link Map#merge} does with one look-up, but refuses null values. So the sink itself stands in for them. */
    private abstract static class Merging<K extends @Nullable Object, V extends @Nullable Object>
            extends ResultSink<Tuple2<K, V>, Map<K, V>> implements BiFunction<Object, Object, Object> {
        LinkedHashMap<K, Object> map = new LinkedHashMap<>();
        private boolean sawNull;

        @Override
        protected final void expect(int size) {
            if (size > Capacity.KEYS_BY_DEFAULT) {
                map = new LinkedHashMap<>(Capacity.forKeys(size));
            }
        }

        final Object masked(V value) {
            if (value != null) {
                return value;
            }
            sawNull = true;
            return this;
        }

        @SuppressWarnings({"unchecked", "NullAway"}) // Null only where V admits it.
        final V unmasked(Object stored) {
            return stored == this ? null : (V) stored;
        }

        @Override
        @SuppressWarnings({"unchecked", "NullAway"}) // Only Vs are left.
        protected final Map<K, V> result() {
            if (sawNull) {
                map.replaceAll((key, stored) -> unmasked(stored));
            }
            return Collections.unmodifiableMap((Map<K, V>) map);
        }
    }
}
