package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.ArraySource;
import dev.funjvm.iter.internal.support.WideSum;
import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out the answer of a parallel run from its parts.
 *
 * <p>Where the cuts fall must not decide whether a sum fits. So while the stretches are only summed, this keeps their
 * exact total and puts an overflow aside. The function then gets the whole as one more stretch, which is summed already:
 * no element is handled twice.
 */
final class Answer<T extends @Nullable Object, R extends @Nullable Object> {
    private final Function<Stage<T>, R> perPart;
    private final CombiningTree<R> results;

    // Guarded by this while the workers run.
    private boolean onlySummed = true;
    private BigInteger total = BigInteger.ZERO;
    private BigInteger magnitude = BigInteger.ZERO;
    private @Nullable ArithmeticException overflow;

    Answer(Function<Stage<T>, R> perPart, BiFunction<? super R, ? super R, ? extends R> combine) {
        this.perPart = perPart;
        this.results = new CombiningTree<>(combine);
    }

    void workOn(Stage<T> part, long index) {
        try {
            results.put(index, resultOf(new Stretch<T>(part, 0)));
        } catch (ArithmeticException failure) {
            putAside(failure);
        }
    }

    /** Called once the workers have ended. */
    R get() {
        if (overflow != null) {
            return ofTheWhole(overflow);
        }
        R combined;
        try {
            combined = results.combined();
        } catch (ArithmeticException failure) {
            putAside(failure);
            return ofTheWhole(failure);
        }
        if (onlySummed && combined instanceof Long sum && sum == total.longValue()) {
            long unused = WideSum.toLongExact(total); // Long::sum wraps in silence.
        }
        return combined;
    }

    private R resultOf(Stretch<T> stretch) {
        try {
            return perPart.apply(stretch);
        } finally {
            add(stretch.onlySum());
        }
    }

    private synchronized void add(@Nullable BigInteger sum) {
        if (sum == null) {
            onlySummed = false;
        } else {
            total = total.add(sum);
            magnitude = magnitude.add(sum.abs());
        }
    }

    /** Throws a failure that the sums so far are too small to explain. */
    private synchronized void putAside(ArithmeticException failure) {
        if (!onlySummed || magnitude.bitLength() < Long.SIZE) {
            throw failure;
        }
        overflow = failure;
    }

    private R ofTheWhole(ArithmeticException putAside) {
        if (onlySummed) {
            Stretch<T> whole = new Stretch<T>(ArraySource.<T>empty(), WideSum.toLongExact(total));
            R result = perPart.apply(whole);
            if (whole.onlySum() != null) {
                return result;
            }
        }
        throw putAside;
    }
}
