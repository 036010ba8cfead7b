package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Multiplies a number taken from each element, refusing a product that is no long. */
public final class ProductLongTerminal<T extends @Nullable Object> extends Terminal<T, Long> {
    private final ToLongFunction<? super T> mapper;

    public ProductLongTerminal(ToLongFunction<? super T> mapper) {
        super(requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
    }

    @Override
    protected ResultSink<T, Long> link() {
        return new ResultSink<T, Long>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long product = 1;

            /** Takes over once the product has overflowed, since a 0, or for 2^63 a -1, can still bring it back. */
            private @Nullable BigInteger wide;

            @Override
            public boolean accept(T element) {
                long factor = EXACT.callback(mapper).applyAsLong(element);
                if (wide != null) {
                    wide = times(wide, factor);
                    return true;
                }
                try {
                    product = Math.multiplyExact(product, factor);
                } catch (ArithmeticException overflow) {
                    wide = times(BigInteger.valueOf(product), factor);
                }
                return true;
            }

            @Override
            protected Long result() {
                if (wide != null && wide.bitLength() >= Long.SIZE) {
                    throw new ArithmeticException("long overflow: the product does not fit");
                }
                return wide == null ? product : wide.longValue();
            }
        };
    }

    /** Stops growing where only a 0 can help, so that the time stays linear. */
    static BigInteger times(BigInteger product, long factor) {
        return product.bitLength() > Long.SIZE && factor != 0 ? product : product.multiply(BigInteger.valueOf(factor));
    }
}
