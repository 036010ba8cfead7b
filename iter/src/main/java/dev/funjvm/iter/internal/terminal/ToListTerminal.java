package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into an unmodifiable list. */
public final class ToListTerminal<T extends @Nullable Object> extends Terminal<T, List<T>> {
    public ToListTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<T, List<T>> link() {
        // A nested class, so that it can be copied.
        return new ListSink<T>() {};
    }

    @Override
    protected ResultSink<T, List<T>> linkShort(int size) {
        return new ShortListSink<T>(size);
    }

    /** Fills the very list that it returns. */
    private static final class ShortListSink<T extends @Nullable Object> extends ResultSink<T, List<T>> {
        /** More unused places than this are worth a copy, since the list may be kept for long. */
        private static final int MOST_UNUSED = 24;

        private final ArrayList<T> list;
        private final int capacity;

        ShortListSink(int capacity) {
            this.list = new ArrayList<>(capacity);
            this.capacity = capacity;
        }

        @Override
        public boolean accept(T element) {
            list.add(element);
            return true;
        }

        @Override
        protected List<T> result() {
            if (capacity - list.size() > MOST_UNUSED) {
                list.trimToSize();
            }
            return Collections.unmodifiableList(list);
        }
    }
}
