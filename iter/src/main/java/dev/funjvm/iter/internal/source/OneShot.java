package dev.funjvm.iter.internal.source;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Hands out an iterator once. */
public final class OneShot<T extends @Nullable Object> implements Iterable<T> {
    private final AtomicReference<@Nullable Iterator<T>> unused;

    @SuppressWarnings("unchecked") // An iterator only gives elements out.
    public OneShot(Iterator<? extends T> iterator) {
        unused = new AtomicReference<>((Iterator<T>) iterator);
    }

    /** The failure of a second run over any source that can be read only once. */
    public static IllegalStateException alreadyRun() {
        return new IllegalStateException("this sequence can be run only once; call memoize() on it to run it again");
    }

    @Override
    public Iterator<T> iterator() {
        Iterator<T> iterator = unused.getAndSet(null);
        if (iterator == null) {
            throw alreadyRun();
        }
        return iterator;
    }
}
