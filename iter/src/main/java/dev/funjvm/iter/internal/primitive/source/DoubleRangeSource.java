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
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Evenly spaced doubles. Each is computed from its index, so rounding errors do not add up. */
public final class DoubleRangeSource extends Source<Long> implements Splittable<Long> {
    /** From here on an offset may lose its last digit, or overflow, where the element itself would not. */
    private static final double EXACT_WHOLE_NUMBERS = 0x1p53;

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
        if (Double.isInfinite(to)) {
            return isBefore(from, to, step) ? ENDLESS : 0;
        }
        long generous = (long) Math.max(0, 2 * ((to - from) / step) + 2);
        long low = 0;
        long high = isBefore(element(from, step, generous), to, step) ? ENDLESS : generous;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (isBefore(element(from, step, middle), to, step)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low > 0 && isTheEnd(from, step, low - 1, to) ? low - 1 : low;
    }

    private static double element(double from, double step, long index) {
        double offset = index * step;
        return Math.abs(offset) < EXACT_WHOLE_NUMBERS ? from + offset : roundedOnce(from, step, index);
    }

    /** What {@code Math.fma} does, which Android 8 lacks. */
    private static double roundedOnce(double from, double step, long index) {
        return new BigDecimal(step)
                .multiply(BigDecimal.valueOf(index))
                .add(new BigDecimal(from))
                .doubleValue();
    }

    /** Whether an element is the end as the numbers were written: 3 * 0.3 is 0.9, though as a double it is less. */
    private static boolean isTheEnd(double from, double step, long index, double to) {
        if (Math.abs(to - element(from, step, index)) >= Math.abs(step) / 2) {
            return false;
        }
        BigDecimal offset = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(index));
        return BigDecimal.valueOf(from).add(offset).compareTo(BigDecimal.valueOf(to)) == 0;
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
                    if (!sink.acceptLong(Lane.bits(element(origin, step, index)))) {
                        position = index + 1;
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
