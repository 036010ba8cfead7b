package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Multiplies a number taken from each element, refusing to overflow. */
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

            @Override
            public boolean accept(T element) {
                product = Math.multiplyExact(product, EXACT.callback(mapper).applyAsLong(element));
                return true;
            }

            @Override
            protected Long result() {
                return product;
            }
        };
    }
}
