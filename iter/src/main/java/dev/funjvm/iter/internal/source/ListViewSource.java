package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.CollectionSource;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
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
final class ListViewSource<T extends @Nullable Object> extends CollectionSource<T> implements Splittable<T> {
    private static final Class<?> VIEW =
            Collections.unmodifiableList(new ArrayList<>()).getClass();
    private static final Class<?> OVER_ARRAY = Arrays.asList().spliterator().getClass();
    private static final Class<?> OVER_ARRAY_LIST =
            new ArrayList<>().spliterator().getClass();

    ListViewSource(Iterable<? extends T> view) {
        super(view);
    }

    static boolean isView(Iterable<?> elements) {
        return elements.getClass() == VIEW;
    }

    private List<? extends T> view() {
        return (List<? extends T>) elements;
    }

    @Override
    public long knownSize() {
        return view().size();
    }

    @Override
    public @Nullable Extent<T> extent() {
        // A copy-on-write list's spliterator is over an array too, but one that the list will leave behind.
        Spliterator<? extends T> own = view().spliterator();
        return isPlain(own) && !own.hasCharacteristics(Spliterator.IMMUTABLE)
                ? ListSliceSource.<T>extentOf(view())
                : null;
    }

    private static boolean isPlain(Spliterator<?> own) {
        return own.getClass() == OVER_ARRAY || own.getClass() == OVER_ARRAY_LIST;
    }

    /** Other lists keep their iterator, which may take a snapshot, hold a lock or load lazily. */
    private Spliterator<? extends T> start() {
        Spliterator<? extends T> own = view().spliterator();
        return isPlain(own) ? own : Spliterators.<T>spliteratorUnknownSize(view().iterator(), Spliterator.ORDERED);
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Advancing<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable Spliterator<? extends T> started;

            @Override
            public boolean drive() {
                Spliterator<? extends T> remaining = started == null ? start() : started;
                started = remaining;
                Sink<? super T> sink = EXACT.downstream(downstream);
                while (remaining.tryAdvance(this)) {
                    if (!sink.accept(drawn())) {
                        return false;
                    }
                }
                if (remaining.getClass() == OVER_ARRAY_LIST) {
                    // Nothing is left, but this fails if the list changed after its last element was drawn.
                    remaining.forEachRemaining(this);
                }
                return true;
            }
        };
    }

    /** Keeps an element until {@code tryAdvance} has returned, because only then is the list known to be unchanged. */
    private abstract static class Advancing<T extends @Nullable Object> extends Driver implements Consumer<T> {
        private @Nullable T drawn;

        @Override
        public final void accept(T element) {
            drawn = element;
        }

        @SuppressWarnings("NullAway") // Null only where T admits it.
        final T drawn() {
            return drawn;
        }
    }
}
