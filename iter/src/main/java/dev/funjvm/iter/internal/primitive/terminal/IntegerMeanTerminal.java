package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.WideSum;
import dev.funjvm.mo.Option;

/** The mean of ints or longs. Their sum has 128 bits, so it is exact and cannot overflow. */
public final class IntegerMeanTerminal extends Terminal<Long, Option<Double>> {
    public IntegerMeanTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<Long, Option<Double>> link() {
        return new PrimitiveResultSink<Option<Double>>() {
            private final WideSum sum = new WideSum(0);
            private long count;

            @Override
            public boolean acceptLong(long element) {
                sum.add(element);
                count++;
                return true;
            }

            @Override
            protected Option<Double> result() {
                return count == 0 ? Option.none() : Option.some(sum.toDouble() / count);
            }
        };
    }
}
