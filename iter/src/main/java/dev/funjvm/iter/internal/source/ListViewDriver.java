package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.common.CommonSinks;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Sink;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads an unmodifiable view of a list. The view's iterator is one class for the whole JVM, which the JIT cannot see
 * through, whereas its spliterator is that of the list behind it.
 */
final class ListViewDriver<T extends @Nullable Object> extends Driver implements Consumer<T> {
    private static final Exact EXACT = Exact.of(MethodHandles.lookup());
    private static final Class<?> OVER_ARRAY = Arrays.asList().spliterator().getClass();
    private static final Class<?> OVER_ARRAY_LIST =
            new ArrayList<>().spliterator().getClass();

    private final Iterable<? extends T> view;
    private final Sink<? super T> downstream;
    private @Nullable Spliterator<? extends T> started;

    /** Kept until {@code tryAdvance} has returned, because only then is the list known to be unchanged. */
    @SuppressWarnings("NullAway.Init")
    private T drawn;

    private ListViewDriver(IterableSource<T> source, Sink<? super T> downstream) {
        this.view = source.elements;
        this.downstream = downstream;
    }

    static <T extends @Nullable Object> Driver of(IterableSource<T> source, Sink<? super T> downstream) {
        return new ListViewDriver<T>(source, downstream);
    }

    /** Whether the list behind {@code view} may be read by index. */
    static boolean isOfPlainList(Iterable<?> view) {
        // A copy-on-write list's spliterator is over an array too, but one that the list will leave behind.
        Spliterator<?> own = view.spliterator();
        return isPlain(own) && !own.hasCharacteristics(Spliterator.IMMUTABLE);
    }

    private static boolean isPlain(Spliterator<?> own) {
        return own.getClass() == OVER_ARRAY || own.getClass() == OVER_ARRAY_LIST;
    }

    @Override
    public boolean drive() {
        Spliterator<? extends T> remaining = started == null ? start() : started;
        Sink<? super T> sink = EXACT.downstream(downstream);
        while (remaining.tryAdvance(this)) {
            if (!(EXACT.isCopy() ? sink.accept(drawn) : CommonSinks.<T>feed(sink, drawn))) {
                return false;
            }
        }
        if (remaining.getClass() == OVER_ARRAY_LIST) {
            // Nothing is left, but this fails if the list changed after its last element was drawn.
            remaining.forEachRemaining(this);
        }
        return true;
    }

    /** Other lists keep their iterator, which may take a snapshot, hold a lock or load lazily. */
    private Spliterator<? extends T> start() {
        Spliterator<? extends T> own = view.spliterator();
        started = isPlain(own) ? own : Spliterators.<T>spliteratorUnknownSize(view.iterator(), Spliterator.ORDERED);
        return started;
    }

    @Override
    public void accept(T element) {
        drawn = element;
    }
}
