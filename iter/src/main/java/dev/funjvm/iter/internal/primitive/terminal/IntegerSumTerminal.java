package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;

/** Adds up ints or longs, refusing to overflow. */
public final class IntegerSumTerminal extends Terminal<Long, Long> {
    public IntegerSumTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<Long, Long> link() {
        return new PrimitiveResultSink<Long>() {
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
        };
    }
}
