package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A source that gives the elements of an iterable as they are, so that a short run can read that directly. */
public abstract class CollectionSource<T extends @Nullable Object> extends Source<T> {
    protected final Iterable<? extends T> elements;

    protected CollectionSource(Iterable<? extends T> elements) {
        super(elements);
        this.elements = elements;
    }

    @Override
    protected final long sizeInMemory() {
        return ShortLoops.sizeOf(elements);
    }

    @Override
    protected final boolean pushAll(Sink<? super T> downstream, Run run) {
        return ShortLoops.<T>push(elements, downstream);
    }

    @Override
    public final long expectedDraws() {
        return sizeInMemory();
    }
}
