package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import java.util.Iterator;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The entries of a map, copied into pairs because a map may reuse or change its entries. */
public final class EntrySource<K extends @Nullable Object, V extends @Nullable Object> extends Source<Tuple2<K, V>> {
    private final Map<? extends K, ? extends V> map;

    public EntrySource(Map<? extends K, ? extends V> map) {
        super(requireNonNull(map, "map is null"));
        this.map = map;
    }

    @Override
    protected long sizeInMemory() {
        return knownSize();
    }

    @Override
    public long knownSize() {
        // These can change size during a run without failing it.
        return map instanceof ConcurrentMap<?, ?> || map instanceof WeakHashMap<?, ?> ? UNKNOWN : map.size();
    }

    @Override
    protected Driver link(Sink<? super Tuple2<K, V>> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable Iterator<? extends Map.Entry<? extends K, ? extends V>> paused;

            @Override
            public boolean drive() {
                Iterator<? extends Map.Entry<? extends K, ? extends V>> entries =
                        paused == null ? EXACT.callback(map).entrySet().iterator() : paused;
                while (entries.hasNext()) {
                    Map.Entry<? extends K, ? extends V> entry = entries.next();
                    if (!EXACT.downstream(downstream).accept(new Tuple2<K, V>(entry.getKey(), entry.getValue()))) {
                        paused = entries;
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
