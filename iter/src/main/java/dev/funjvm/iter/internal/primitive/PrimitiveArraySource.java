package dev.funjvm.iter.internal.primitive;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;

/** The elements of an {@code int[]}, {@code long[]} or {@code double[]}. */
public final class PrimitiveArraySource extends Source<Long> {
    private final Object array;
    private final int length;

    public PrimitiveArraySource(Object array) {
        super(requireNonNull(array, "elements is null"));
        this.array = array;
        this.length = Array.getLength(array);
    }

    @Override
    public long knownSize() {
        return length;
    }

    @Override
    protected Driver link(Sink<? super Long> downstream, Run run) {
        return new ArrayDriver(this, downstream);
    }

    private static final class ArrayDriver extends Driver {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Object array;
        private final int length;
        private final Sink<? super Long> downstream;
        private int position;

        ArrayDriver(PrimitiveArraySource source, Sink<? super Long> downstream) {
            this.array = source.array;
            this.length = source.length;
            this.downstream = downstream;
        }

        @Override
        public boolean drive() {
            Object elements = EXACT.callback(array);
            Sink<? super Long> sink = EXACT.downstream(downstream);
            for (int i = position, end = length; i < end; i++) {
                if (!sink.acceptLong(Lane.elementAt(elements, i))) {
                    position = i + 1;
                    return false;
                }
            }
            return true;
        }
    }
}
