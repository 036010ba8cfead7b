package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.common.CommonSinks;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Lease;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import java.lang.invoke.MethodHandles;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Reads a fresh iterator, and closes it if it is {@link AutoCloseable}. */
final class IteratorDriver<T extends @Nullable Object> extends Driver {
    private static final Exact EXACT = Exact.of(MethodHandles.lookup());

    private final Iterable<? extends T> elements;
    private final Sink<? super T> downstream;
    private final Run run;
    private @Nullable Iterator<? extends T> iterator;
    private @Nullable Lease lease;

    private IteratorDriver(IterableSource<T> source, Sink<? super T> downstream, Run run) {
        this.elements = source.elements;
        this.downstream = downstream;
        this.run = run;
    }

    static <T extends @Nullable Object> Driver of(IterableSource<T> source, Sink<? super T> downstream, Run run) {
        return new IteratorDriver<T>(source, downstream, run);
    }

    @Override
    public boolean drive() {
        Iterator<? extends T> remaining = iterator == null ? start() : iterator;
        Sink<? super T> sink = EXACT.downstream(downstream);
        while (remaining.hasNext()) {
            T element = remaining.next();
            if (!(EXACT.isCopy() ? sink.accept(element) : CommonSinks.<T>feed(sink, element))) {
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
}
