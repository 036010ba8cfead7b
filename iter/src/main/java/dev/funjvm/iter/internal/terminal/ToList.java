package dev.funjvm.iter.internal.terminal;

import dev.funjvm.iter.internal.kernel.FrozenList;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into an unmodifiable list. */
public final class ToList<T extends @Nullable Object> extends Terminal<T, List<T>> {
    public ToList() {
        super(null);
    }

    @Override
    protected ResultSink<T, List<T>> link() {
        return new ListSink<>();
    }

    private static final class ListSink<T extends @Nullable Object> extends ResultSink<T, List<T>> {
        private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

        private @Nullable Object[] elements = new Object[10];
        private int size;

        @Override
        public boolean accept(T element) {
            if (size == elements.length) {
                grow();
            }
            elements[size++] = element;
            return true;
        }

        private void grow() {
            if (size == LONGEST_ARRAY) {
                throw new OutOfMemoryError("the sequence has more elements than a list can hold");
            }
            elements = Arrays.copyOf(elements, (int) Math.min(LONGEST_ARRAY, 2L * size));
        }

        @Override
        protected List<T> result() {
            return new FrozenList<T>(elements, size);
        }
    }
}
