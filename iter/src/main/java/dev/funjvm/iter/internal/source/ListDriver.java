package dev.funjvm.iter.internal.source;

import static dev.funjvm.iter.internal.source.JdkLists.checkSize;
import static dev.funjvm.iter.internal.source.JdkLists.size;

import dev.funjvm.iter.internal.common.CommonSinks;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Reads a list by index. */
final class ListDriver<T extends @Nullable Object> extends Driver {
    private static final Exact EXACT = Exact.of(MethodHandles.lookup());

    private final Iterable<? extends T> elements;
    private final Sink<? super T> downstream;
    private int position;
    private int sizeAtPause;

    private ListDriver(IterableSource<T> source, Sink<? super T> downstream) {
        this.elements = source.elements;
        this.downstream = downstream;
    }

    static <T extends @Nullable Object> Driver of(IterableSource<T> source, Sink<? super T> downstream) {
        return new ListDriver<T>(source, downstream);
    }

    @Override
    public boolean drive() {
        Iterable<? extends T> list = EXACT.callback(elements);
        Sink<? super T> sink = EXACT.downstream(downstream);
        int size = position == 0 ? size(list) : sizeAtPause;
        for (int i = position; i < size; i++) {
            checkSize(size, size(list));
            T element = JdkLists.<T>get(list, i);
            if (!(EXACT.isCopy() ? sink.accept(element) : CommonSinks.<T>feed(sink, element))) {
                position = i + 1;
                sizeAtPause = size;
                return false;
            }
        }
        checkSize(size, size(list));
        return true;
    }

    @Override
    public @Nullable Object pull(Slot<?> slot) {
        if (downstream != slot) {
            return drive() ? END : slot.get();
        }
        Iterable<? extends T> list = EXACT.callback(elements);
        if (position == 0) {
            sizeAtPause = size(list);
        }
        checkSize(sizeAtPause, size(list));
        return position < sizeAtPause ? JdkLists.<T>get(list, position++) : END;
    }
}
