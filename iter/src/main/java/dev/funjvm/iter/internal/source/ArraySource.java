package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The elements of an array that nobody changes. */
public final class ArraySource<T extends @Nullable Object> extends Source<T> {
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
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new ArrayDriver<>(this, downstream);
    }

    private static final class ArrayDriver<T extends @Nullable Object> extends Driver {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final T[] elements;
        private final Sink<? super T> downstream;
        private int position;

        ArrayDriver(ArraySource<T> source, Sink<? super T> downstream) {
            this.elements = source.elements;
            this.downstream = downstream;
        }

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
    }
}
