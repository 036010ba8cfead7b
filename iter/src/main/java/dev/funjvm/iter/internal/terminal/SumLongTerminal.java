package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.support.WideSum;
import java.lang.invoke.MethodHandles;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Adds up a number taken from each element, exactly: to a {@code Long}, or to a {@code BigInteger} after an overflow. */
public final class SumLongTerminal<T extends @Nullable Object> extends Terminal<T, Number> {
    private final ToLongFunction<? super T> mapper;

    public SumLongTerminal(ToLongFunction<? super T> mapper) {
        super(requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
    }

    @Override
    protected ResultSink<T, Number> link() {
        return new ResultSink<T, Number>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long sum;

            /** Takes over at the first overflow. Until then addExact, which the JIT knows, is faster. */
            private @Nullable WideSum wide;

            @Override
            public boolean accept(T element) {
                long term = EXACT.callback(mapper).applyAsLong(element);
                if (wide != null) {
                    wide.add(term);
                    return true;
                }
                try {
                    sum = Math.addExact(sum, term);
                } catch (ArithmeticException overflow) {
                    wide = new WideSum(sum);
                    wide.add(term);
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
