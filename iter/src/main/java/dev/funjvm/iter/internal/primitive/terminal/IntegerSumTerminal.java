package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.WideSum;
import org.jspecify.annotations.Nullable;

/** Adds up ints or longs, exactly: to a {@code Long}, or to a {@code BigInteger} after an overflow. */
public final class IntegerSumTerminal extends Terminal<Long, Number> {
    public IntegerSumTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<Long, Number> link() {
        return new PrimitiveResultSink<Number>() {
            private long sum;

            /** Takes over at the first overflow. Until then addExact, which the JIT knows, is faster. */
            private @Nullable WideSum wide;

            @Override
            public boolean acceptLong(long element) {
                if (wide != null) {
                    wide.add(element);
                    return true;
                }
                try {
                    sum = Math.addExact(sum, element);
                } catch (ArithmeticException overflow) {
                    wide = new WideSum(sum);
                    wide.add(element);
                }
                return true;
            }

            @Override
            protected Number result() {
                return wide == null ? Long.valueOf(sum) : wide.toBigInteger();
            }
        };
    }
}
