package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The elements of an unmodifiable view of a list, as this library returns. The view's iterator is one class for the
 * whole JVM, which the JIT cannot see through, whereas its spliterator is that of the list behind it.
 */
final class ListViewSource<T extends @Nullable Object> extends Source<T> implements Splittable<T> {
    private static final Class<?> VIEW =
            Collections.unmodifiableList(new ArrayList<>()).getClass();
    private static final Class<?> OVER_ARRAY = Arrays.asList().spliterator().getClass();
    private static final Class<?> OVER_ARRAY_LIST =
            new ArrayList<>().spliterator().getClass();

    private final List<? extends T> view;

    ListViewSource(List<? extends T> view) {
        super(null);
        this.view = view;
    }

    static boolean isView(Iterable<?> elements) {
        return elements.getClass() == VIEW;
    }

    @Override
    public long knownSize() {
        return view.size();
    }

    @Override
    public Extent<T> extent() {
        return ListSliceSource.<T>extentOf(view);
    }

    /** Other lists keep their iterator, which may take a snapshot, hold a lock or load lazily. */
    private Spliterator<? extends T> start() {
        Spliterator<? extends T> own = view.spliterator();
        return own.getClass() == OVER_ARRAY || own.getClass() == OVER_ARRAY_LIST
                ? own
                : Spliterators.<T>spliteratorUnknownSize(view.iterator(), Spliterator.ORDERED);
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Advancing<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable Spliterator<? extends T> started;
            private boolean paused;

            @Override
            public boolean drive() {
                Spliterator<? extends T> remaining = started == null ? start() : started;
                started = remaining;
                paused = false;
                while (remaining.tryAdvance(this)) {
                    if (paused) {
                        return false;
                    }
                }
                return true;
            }

            @Override
            public void accept(T element) {
                paused = !EXACT.downstream(downstream).accept(element);
            }
        };
    }

    private abstract static class Advancing<T extends @Nullable Object> extends Driver implements Consumer<T> {}
}
