package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of an iterable, read afresh for each run by the driver that suits its class. */
public final class IterableSource<T extends @Nullable Object> extends Source<T> implements Splittable<T> {
    final Iterable<? extends T> elements;

    private IterableSource(Iterable<? extends T> elements) {
        super(elements);
        this.elements = elements;
    }

    public static <T extends @Nullable Object> Stage<T> of(Iterable<? extends T> elements) {
        return new IterableSource<T>(elements);
    }

    @Override
    protected long sizeInMemory() {
        return ShortLoops.sizeOf(elements);
    }

    @Override
    public long knownSize() {
        if (JdkLists.isIndexable(elements)) {
            return sizeInMemory();
        }
        // A queue may count by walking, and a concurrent one has no size that holds.
        return elements instanceof List<?> || elements instanceof Set<?> || elements instanceof ArrayDeque<?>
                ? ((Collection<?>) elements).size()
                : UNKNOWN;
    }

    @Override
    public long expectedDraws() {
        return sizeInMemory();
    }

    @Override
    public @Nullable Extent<T> extent() {
        return JdkLists.isIndexable(elements) || (JdkLists.isView(elements) && ListViewDriver.isOfPlainList(elements))
                ? ListSliceSource.<T>extentOf((List<? extends T>) elements)
                : null;
    }

    @Override
    protected boolean pushAll(Sink<? super T> downstream, Run run) {
        return JdkLists.isView(elements)
                ? ListViewDriver.<T>of(this, downstream).drive()
                : ShortLoops.<T>push(elements, downstream);
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        if (JdkLists.isIndexable(elements)) {
            return ListDriver.<T>of(this, downstream);
        }
        return JdkLists.isView(elements)
                ? ListViewDriver.<T>of(this, downstream)
                : IteratorDriver.<T>of(this, downstream, run);
    }
}
