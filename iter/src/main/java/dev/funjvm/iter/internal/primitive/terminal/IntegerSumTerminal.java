package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.WideSum;
import org.jspecify.annotations.Nullable;

/** Adds up ints or longs, refusing a sum that is no long. */
public final class IntegerSumTerminal extends Terminal<Long, Long> {
    public IntegerSumTerminal() {
        super(null);
    }

    @Override
    protected ResultSink<Long, Long> link() {
        return new PrimitiveResultSink<Long>() {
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
            protected Long result() {
                return wide == null ? sum : wide.toLongExact();
            }
        };
    }
}
