package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Indexes;
import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Transforms each element together with its position. */
public final class MapIndexedOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final BiFunction<? super Long, ? super T, ? extends R> mapper;

    public MapIndexedOp(Stage<T> upstream, BiFunction<? super Long, ? super T, ? extends R> mapper) {
        super(upstream, requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long index;

            @Override
            public boolean accept(T element) {
                R mapped = Indexes.<T, R>apply(EXACT.callback(mapper), index++, element);
                return EXACT.downstream(downstream).accept(mapped);
            }
        };
    }
}
