package dev.funjvm.iter.internal.operator.failure;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Turns the exception of a callback into an element. An interrupt is no element: it ends the run. */
public final class MapCatchingOp<T extends @Nullable Object, R extends @Nullable Object>
        extends Operator<T, Result<R>> {
    private final ThrowingFunction<? super T, ? extends R> mapper;

    public MapCatchingOp(Stage<T> upstream, ThrowingFunction<? super T, ? extends R> mapper) {
        super(upstream, requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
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
    protected Sink<T> link(Sink<? super Result<R>> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                R mapped;
                try {
                    mapped = EXACT.callback(mapper).apply(element);
                } catch (Exception failure) {
                    if (Failures.isInterrupt(failure)) {
                        throw Unchecked.wrap(failure);
                    }
                    return EXACT.downstream(downstream).accept(Result.<R>err(failure));
                }
                return EXACT.downstream(downstream).accept(Result.<R>ok(mapped));
            }
        };
    }
}
