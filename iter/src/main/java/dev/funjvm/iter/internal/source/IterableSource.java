package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Lease;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of a fresh iterator for each run. An iterator that is {@link AutoCloseable} is closed. */
public final class IterableSource<T extends @Nullable Object> extends Source<T> {
    private final Iterable<? extends T> elements;

    private IterableSource(Iterable<? extends T> elements) {
        super(elements);
        this.elements = elements;
    }

    public static <T extends @Nullable Object> Stage<T> of(Iterable<? extends T> elements) {
        if (ListSource.isIndexable(elements)) {
            return new ListSource<T>((List<? extends T>) elements);
        }
        return ListViewSource.isView(elements)
                ? new ListViewSource<T>((List<? extends T>) elements)
                : new IterableSource<T>(elements);
    }

    @Override
    protected long sizeInMemory() {
        if (elements instanceof AbstractSet<?> set) {
            return set.size();
        }
        long size = isJdkView() ? ((Collection<?>) elements).size() : knownSize();
        // The count of a concurrent map's view may lag behind its elements.
        return size == 0 && !(elements instanceof AbstractCollection) ? 1 : size;
    }

    /** Such as the values of a map. Another library's view may run its user's code to count. */
    private boolean isJdkView() {
        return elements.getClass().getClassLoader() == null
                && elements instanceof Collection
                && !(elements instanceof Queue);
    }

    @Override
    protected boolean pushAll(Sink<? super T> downstream, Run run) {
        Iterator<? extends T> remaining = elements.iterator();
        if (remaining instanceof AutoCloseable) {
            return new IterableSource<T>(new OneShot<T>(remaining))
                    .link(downstream, run)
                    .driveAndClose();
        }
        while (remaining.hasNext()) {
            if (!downstream.accept(remaining.next())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public long expectedDraws() {
        return sizeInMemory();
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
