package dev.funjvm.iter.internal.source;

import static dev.funjvm.iter.internal.kernel.ShortLoops.checkSize;

import dev.funjvm.iter.internal.kernel.CollectionSource;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Splittable;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of a list that is read by index. */
public final class ListSource<T extends @Nullable Object> extends CollectionSource<T> implements Splittable<T> {
    private static final Class<?> SHORT_IMMUTABLE = List.of(0).getClass();
    private static final Class<?> IMMUTABLE = List.of().getClass();
    private static final Class<?> ARRAY_VIEW = Arrays.asList().getClass();

    ListSource(Iterable<? extends T> list) {
        super(list);
    }

    /** Other lists keep their iterator, which may take a snapshot, hold a lock or load lazily. */
    public static boolean isIndexable(Iterable<?> elements) {
        Class<?> type = elements.getClass();
        return type == ArrayList.class || type == IMMUTABLE || type == SHORT_IMMUTABLE || type == ARRAY_VIEW;
    }

    @Nullable
    Object[] toArray() {
        return list().toArray();
    }

    private List<? extends T> list() {
        return (List<? extends T>) elements;
    }

    @Override
    public long knownSize() {
        return list().size();
    }

    @Override
    public Extent<T> extent() {
        return ListSliceSource.<T>extentOf(list());
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int position;
            private int sizeAtPause;

            @Override
            public boolean drive() {
                List<? extends T> list = (List<? extends T>) EXACT.callback(elements);
                Sink<? super T> sink = EXACT.downstream(downstream);
                int size = position == 0 ? list.size() : sizeAtPause;
                for (int i = position; i < size; i++) {
                    checkSize(size, list.size());
                    if (!sink.accept(list.get(i))) {
                        position = i + 1;
                        sizeAtPause = size;
                        return false;
                    }
                }
                checkSize(size, list.size());
                return true;
            }

            @Override
            public @Nullable Object pull(Slot<?> slot) {
                if (downstream != slot) {
                    return drive() ? END : slot.get();
                }
                List<? extends T> list = (List<? extends T>) EXACT.callback(elements);
                if (position == 0) {
                    sizeAtPause = list.size();
                }
                checkSize(sizeAtPause, list.size());
                return position < sizeAtPause ? list.get(position++) : END;
            }
        };
    }
}
