package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.CollectionSource;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Lease;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of a fresh iterator for each run. An iterator that is {@link AutoCloseable} is closed. */
public final class IterableSource<T extends @Nullable Object> extends CollectionSource<T> {
    private IterableSource(Iterable<? extends T> elements) {
        super(elements);
    }

    public static <T extends @Nullable Object> Stage<T> of(Iterable<? extends T> elements) {
        if (ListSource.isIndexable(elements)) {
            return new ListSource<T>(elements);
        }
        return ListViewSource.isView(elements) ? new ListViewSource<T>(elements) : new IterableSource<T>(elements);
    }

    @Override
    public long knownSize() {
        // A queue may count by walking, and a concurrent one has no size that holds.
        return elements instanceof List<?> || elements instanceof Set<?> || elements instanceof ArrayDeque<?>
                ? ((Collection<?>) elements).size()
                : UNKNOWN;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable Iterator<? extends T> iterator;
            private @Nullable Lease lease;

            @Override
            public boolean drive() {
                Iterator<? extends T> remaining = iterator == null ? start() : iterator;
                Sink<? super T> sink = EXACT.downstream(downstream);
                while (remaining.hasNext()) {
                    if (!sink.accept(remaining.next())) {
                        return false;
                    }
                }
                return lease == null || lease.settle();
            }

            private Iterator<? extends T> start() {
                Iterator<? extends T> started = EXACT.callback(elements).iterator();
                iterator = started;
                if (started instanceof AutoCloseable resource) {
                    lease = new Lease(resource, run);
                }
                return started;
            }

            @Override
            public void close() {
                if (lease != null) {
                    lease.close();
                }
            }
        };
    }
}
