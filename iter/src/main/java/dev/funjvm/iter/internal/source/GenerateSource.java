package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import java.lang.invoke.MethodHandles;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a supplier gives, without end. */
public final class GenerateSource<T extends @Nullable Object> extends Source<T> {
    private final Supplier<? extends T> supplier;

    public GenerateSource(Supplier<? extends T> supplier) {
        super(requireNonNull(supplier, "supplier is null"));
        this.supplier = supplier;
    }

    @Override
    public long expectedDraws() {
        return ENDLESS;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean drive() {
                Supplier<? extends T> next = EXACT.callback(supplier);
                Sink<? super T> sink = EXACT.downstream(downstream);
                while (true) {
                    if (!sink.accept(next.get())) {
                        return false;
                    }
                }
            }
        };
    }
}
