package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.primitive.Lane;
import dev.funjvm.mo.Option;

/**
 * Adds up doubles by Kahan's method. It gives the sum of the JDK's summary statistics, without their search for the
 * least and the greatest element, which takes longer than the adding.
 */
public final class DoubleSumTerminal extends Terminal<Long, DoubleSumTerminal.Total> {
    /** The sum of {@code count} elements. */
    public record Total(double sum, long count) {
        public Option<Double> mean() {
            return count == 0 ? Option.none() : Option.some(sum / count);
        }
    }

    public DoubleSumTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<Long, Total> link() {
        return new PrimitiveResultSink<Total>() {
            private double sum;
            private double excess;
            private long count;

            /** An infinity makes the excess NaN; this sum keeps it. */
            private double plainSum;

            @Override
            public boolean acceptLong(long element) {
                double corrected = Lane.real(element) - excess;
                double next = sum + corrected;
                excess = (next - sum) - corrected;
                sum = next;
                plainSum += Lane.real(element);
                count++;
                return true;
            }

            @Override
            protected Total result() {
                double total = sum - excess;
                return new Total(Double.isNaN(total) && Double.isInfinite(plainSum) ? plainSum : total, count);
            }
        };
    }
}
