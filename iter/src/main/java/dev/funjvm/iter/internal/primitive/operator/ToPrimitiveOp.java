package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Enters the primitive lane; the callback is a {@code ToIntFunction} or one of its two siblings. */
public final class ToPrimitiveOp<T extends @Nullable Object> extends PrimitiveOperator<T, Long> {
    public ToPrimitiveOp(Stage<T> upstream, Lane lane, Object mapper) {
        super(upstream, lane, requireNonNull(mapper, "mapper is null"));
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected Sink<T> link(Sink<? super Long> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                long mapped = lane.<T>fromObject(EXACT.callback(callback), element);
                return EXACT.downstream(downstream).acceptLong(mapped);
            }
        };
    }
}
