package dev.funjvm.iter.internal.primitive.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Evenly spaced integers. The last one is worked out beforehand, so no step ever overflows. */
public final class RangeSource extends Source<Long> implements Splittable<Long> {
    private final long first;
    private final long step;

    /** How many steps lead from the first element to the last; unsigned. */
    private final long steps;

    private RangeSource(long first, long step, long steps) {
        super(null);
        this.first = first;
        this.step = step;
        this.steps = steps;
    }

    public static Stage<Long> exclusive(long from, long to, long step) {
        checkStep(step);
        boolean empty = step > 0 ? from >= to : from <= to;
        return empty ? new PrimitiveArraySource(new long[0]) : inclusive(from, to - Long.signum(step), step);
    }

    public static Stage<Long> inclusive(long from, long to, long step) {
        checkStep(step);
        if (step > 0 ? from > to : from < to) {
            return new PrimitiveArraySource(new long[0]);
        }
        long distance = step > 0 ? to - from : from - to;
        return new RangeSource(
                from, step, step == 1 ? distance : Long.divideUnsigned(distance, step > 0 ? step : -step));
    }

    private static void checkStep(long step) {
        if (step == 0) {
            throw new IllegalArgumentException("step must not be 0");
        }
    }

    @Override
    protected long sizeInMemory() {
        return knownSize();
    }

    @Override
    public long knownSize() {
        return steps < 0 || steps == Long.MAX_VALUE ? UNKNOWN : steps + 1;
    }

    @Override
    public @Nullable Extent<Long> extent() {
        long size = knownSize();
        return size == UNKNOWN
                ? null
                : new Extent<>(size, (from, to) -> new RangeSource(first + from * step, step, to - from - 1));
    }

    @Override
    protected Driver link(Sink<? super Long> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long next = first;
            private boolean exhausted;

            @Override
            public boolean drive() {
                if (exhausted) {
                    return true;
                }
                Sink<? super Long> sink = EXACT.downstream(downstream);
                long value = next;
                long stride = step;
                long end = first + steps * stride;
                while (sink.acceptLong(value)) {
                    if (value == end) {
                        return true;
                    }
                    value += stride;
                }
                exhausted = value == end;
                next = value + stride;
                return false;
            }
        };
    }
}
