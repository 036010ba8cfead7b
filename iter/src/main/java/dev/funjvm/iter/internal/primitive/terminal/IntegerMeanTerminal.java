package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;

/** The mean of ints or longs. Their sum has 128 bits, so it is exact and cannot overflow. */
public final class IntegerMeanTerminal extends Terminal<Long, Option<Double>> {
    public IntegerMeanTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<Long, Option<Double>> link() {
        return new PrimitiveResultSink<Option<Double>>() {
            /** The sum is {@code wraps * 2^64 + wrapped}. */
            private long wraps;

            private long wrapped;
            private long count;

            @Override
            public boolean acceptLong(long element) {
                long sum = wrapped + element;
                if (((wrapped ^ sum) & (element ^ sum)) < 0) {
                    wraps += Long.signum(element);
                }
                wrapped = sum;
                count++;
                return true;
            }

            @Override
            protected Option<Double> result() {
                return count == 0 ? Option.none() : Option.some((wraps * 0x1p64 + wrapped) / count);
            }
        };
    }
}
