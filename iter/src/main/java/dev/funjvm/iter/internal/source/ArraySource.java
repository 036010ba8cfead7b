package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements of an array that nobody changes. */
public final class ArraySource<T extends @Nullable Object> extends Source<T> implements Splittable<T> {
    private static final Object[] NONE = {};

    private final T[] elements;

    public ArraySource(T[] elements) {
        super(null);
        this.elements = elements;
    }

    public static <T extends @Nullable Object> Stage<T> empty() {
        return ArraySource.<T>over(NONE);
    }

    public static <T extends @Nullable Object> Stage<T> copying(T[] elements) {
        @Nullable Object[] copy = new Object[elements.length];
        System.arraycopy(elements, 0, copy, 0, copy.length);
        return ArraySource.<T>over(copy);
    }

    @SuppressWarnings("unchecked") // The array holds only Ts.
    private static <T extends @Nullable Object> Stage<T> over(@Nullable Object[] elements) {
        return new ArraySource<T>((T[]) elements);
    }

    @Override
    protected long sizeInMemory() {
        return knownSize();
    }

    @Override
    public long knownSize() {
        return elements.length;
    }

    @Override
    public Extent<T> extent() {
        return ListSliceSource.<T>extentOf(Arrays.asList(elements));
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int position;

            @Override
            public boolean drive() {
                T[] array = elements;
                Sink<? super T> sink = EXACT.downstream(downstream);
                for (int i = position; i < array.length; i++) {
                    if (!sink.accept(array[i])) {
                        position = i + 1;
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
