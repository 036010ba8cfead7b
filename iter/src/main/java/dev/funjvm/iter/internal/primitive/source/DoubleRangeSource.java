package dev.funjvm.iter.internal.primitive.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Evenly spaced doubles. Each is computed from its index, so rounding errors do not add up. */
public final class DoubleRangeSource extends Source<Long> implements Splittable<Long> {
    private final double origin;
    private final double step;
    private final long fromIndex;
    private final long toIndex;

    private DoubleRangeSource(double origin, double step, long fromIndex, long toIndex) {
        super(null);
        this.origin = origin;
        this.step = step;
        this.fromIndex = fromIndex;
        this.toIndex = toIndex;
    }

    public static Stage<Long> exclusive(double from, double to, double step) {
        if (!Double.isFinite(from) || Double.isNaN(to) || !Double.isFinite(step) || step == 0) {
            throw new IllegalArgumentException(
                    "a range needs a finite start, an end that is a number and a finite step other than 0, but got from "
                            + from + ", to " + to + ", step " + step);
        }
        return new DoubleRangeSource(from, step, 0, count(from, to, step));
    }

    /** Division only says where to look: rounding decides which element is the last, so a binary search finds it. */
    private static long count(double from, double to, double step) {
        long generous = (long) Math.max(0, 2 * ((to - from) / step) + 2);
        long low = 0;
        long high = isBefore(from + generous * step, to, step) ? ENDLESS : generous;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (isBefore(from + middle * step, to, step)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static boolean isBefore(double value, double end, double step) {
        return step > 0 ? value < end : value > end;
    }

    @Override
    public long knownSize() {
        return toIndex == ENDLESS ? UNKNOWN : toIndex - fromIndex;
    }

    @Override
    public @Nullable Extent<Long> extent() {
        long size = knownSize();
        return size == UNKNOWN
                ? null
                : new Extent<>(
                        size, (from, to) -> new DoubleRangeSource(origin, step, fromIndex + from, fromIndex + to));
    }

    @Override
    protected Driver link(Sink<? super Long> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long position = fromIndex;

            @Override
            public boolean drive() {
                Sink<? super Long> sink = EXACT.downstream(downstream);
                for (long index = position, end = toIndex; index < end; index++) {
                    if (!sink.acceptLong(Lane.bits(origin + index * step))) {
                        position = index + 1;
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
