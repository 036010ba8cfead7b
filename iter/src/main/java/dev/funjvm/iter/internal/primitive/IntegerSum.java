package dev.funjvm.iter.internal.primitive;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;

/** Adds up ints or longs, refusing to overflow. */
public final class IntegerSum extends Terminal<Long, Long> {
    public IntegerSum() {
        super(null);
    }

    @Override
    protected ResultSink<Long, Long> link() {
        return new SumSink();
    }

    private static final class SumSink extends PrimitiveResultSink<Long> {
        private long sum;

        @Override
        public boolean acceptLong(long element) {
            sum = Math.addExact(sum, element);
            return true;
        }

        @Override
        protected Long result() {
            return sum;
        }
    }
}
