package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements of an array that nobody changes. */
public final class ArraySource<T extends @Nullable Object> extends Source<T> implements Splittable<T> {
    private final T[] elements;

    public ArraySource(T[] elements) {
        super(null);
        this.elements = elements;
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
