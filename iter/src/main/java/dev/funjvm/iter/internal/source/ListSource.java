package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of a list that is read by index. */
public final class ListSource<T extends @Nullable Object> extends Source<T> implements Splittable<T> {
    private static final Class<?> SHORT_IMMUTABLE = List.of(0).getClass();
    private static final Class<?> IMMUTABLE = List.of().getClass();
    private static final Class<?> ARRAY_VIEW = Arrays.asList().getClass();

    private final List<? extends T> list;

    ListSource(List<? extends T> list) {
        super(list);
        this.list = list;
    }

    /** Other lists keep their iterator, which may take a snapshot, hold a lock or load lazily. */
    public static boolean isIndexable(Iterable<?> elements) {
        Class<?> type = elements.getClass();
        return type == ArrayList.class || type == IMMUTABLE || type == SHORT_IMMUTABLE || type == ARRAY_VIEW;
    }

    /** Fails as an iterator would when the list grew or shrank under a run. */
    public static void checkSize(int expected, int actual) {
        if (actual != expected) {
            throw new ConcurrentModificationException("the list changed its size while a sequence was reading it");
        }
    }

    @Nullable
    Object[] toArray() {
        return list.toArray();
    }

    @Override
    protected long sizeInMemory() {
        return list instanceof ArrayList<?> growable ? growable.size() : list.size();
    }

    @Override
    public long knownSize() {
        return list.size();
    }

    @Override
    public Extent<T> extent() {
        return ListSliceSource.<T>extentOf(list);
    }

    /** A loop for each kind of list, so that none of them sees more classes than the JIT will inline. */
    @Override
    protected boolean pushAll(Sink<? super T> downstream, Run run) {
        if (list instanceof ArrayList<? extends T> growable) {
            int size = growable.size();
            for (int i = 0; i < size; i++) {
                if (!downstream.accept(growable.get(i))) {
                    return false;
                }
                checkSize(size, growable.size());
            }
            return true;
        }
        for (int i = 0, size = list.size(); i < size; i++) {
            if (!downstream.accept(list.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int position;
            private int sizeAtPause;

            @Override
            public boolean drive() {
                List<? extends T> elements = EXACT.callback(list);
                Sink<? super T> sink = EXACT.downstream(downstream);
                int size = position == 0 ? elements.size() : sizeAtPause;
                for (int i = position; i < size; i++) {
                    checkSize(size, elements.size());
                    if (!sink.accept(elements.get(i))) {
                        position = i + 1;
                        sizeAtPause = size;
                        return false;
                    }
                }
                checkSize(size, elements.size());
                return true;
            }

            @Override
            public @Nullable Object pull(Slot<?> slot) {
                if (downstream != slot) {
                    return drive() ? END : slot.get();
                }
                List<? extends T> elements = EXACT.callback(list);
                if (position == 0) {
                    sizeAtPause = elements.size();
                }
                checkSize(sizeAtPause, elements.size());
                return position < sizeAtPause ? elements.get(position++) : END;
            }
        };
    }
}
