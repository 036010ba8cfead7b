package dev.funjvm.iter.internal.primitive.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;

/** The elements of an {@code int[]}, {@code long[]} or {@code double[]}. */
public final class PrimitiveArraySource extends Source<Long> implements Splittable<Long> {
    private final Object array;
    private final int from;
    private final int to;

    public PrimitiveArraySource(Object array) {
        this(requireNonNull(array, "elements is null"), 0, Array.getLength(array));
    }

    private PrimitiveArraySource(Object array, int from, int to) {
        super(array);
        this.array = array;
        this.from = from;
        this.to = to;
    }

    @Override
    protected long sizeInMemory() {
        return knownSize();
    }

    @Override
    public long knownSize() {
        return (long) to - from;
    }

    @Override
    public Extent<Long> extent() {
        return new Extent<>(
                knownSize(), (start, end) -> new PrimitiveArraySource(array, from + (int) start, from + (int) end));
    }

    @Override
    protected Driver link(Sink<? super Long> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int position = from;

            @Override
            public boolean drive() {
                Object elements = EXACT.callback(array);
                Sink<? super Long> sink = EXACT.downstream(downstream);
                for (int i = position, end = to; i < end; i++) {
                    if (!sink.acceptLong(Lane.elementAt(elements, i))) {
                        position = i + 1;
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
