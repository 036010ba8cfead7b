package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.WideSum;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What the function of a parallel run is given. It notes whether it was only summed, and to what, for {@link Answer}. */
public final class Stretch<T extends @Nullable Object> implements Stage<T> {
    private final Stage<T> elements;
    private final long carried;
    private final AtomicInteger runs = new AtomicInteger();
    private volatile @Nullable BigInteger sum;

    /** A sum of this stretch starts from {@code carried}. */
    Stretch(Stage<T> elements, long carried) {
        this.elements = elements;
        this.carried = carried;
    }

    /**
     * Every sum of whole numbers goes through here, in a parallel run or not.
     *
     * @param terminal gives a {@code Long}, or a {@code BigInteger} after an overflow
     */
    public static <T extends @Nullable Object> long sum(Terminal<T, Number> terminal, Stage<T> stage) {
        Number sum = terminal.run(stage);
        Stage<?> source = stage;
        while (source instanceof Operator<?, ?> step && !step.hasOrigin() && step.isElementwise()) {
            source = step.upstream();
        }
        if (source instanceof Stretch<?> stretch) {
            sum = stretch.noted(sum);
        }
        return sum instanceof BigInteger wide ? WideSum.toLongExact(wide) : sum.longValue();
    }

    private BigInteger noted(Number ofElements) {
        BigInteger exact = ofElements instanceof BigInteger wide ? wide : BigInteger.valueOf(ofElements.longValue());
        exact = exact.add(BigInteger.valueOf(carried));
        sum = exact;
        return exact;
    }

    /** The exact sum, if that was the one run of this stretch; or else null. */
    @Nullable
    BigInteger onlySum() {
        return runs.get() == 1 ? sum : null;
    }

    @Override
    public Driver open(Sink<? super T> downstream, Run run) {
        runs.incrementAndGet();
        return elements.open(downstream, run);
    }

    @Override
    public long knownSize() {
        return elements.knownSize();
    }

    @Override
    public long expectedDraws() {
        return elements.expectedDraws();
    }

    @Override
    public int shape() {
        return elements.shape();
    }
}
