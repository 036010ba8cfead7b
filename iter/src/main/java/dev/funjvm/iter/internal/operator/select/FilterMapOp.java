package dev.funjvm.iter.internal.operator.select;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Option;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Transforms each element into an option, and keeps the values. */
public final class FilterMapOp<T extends @Nullable Object, R> extends Operator<T, R> {
    private final Function<? super T, ? extends Option<? extends R>> mapper;

    public FilterMapOp(Stage<T> upstream, Function<? super T, ? extends Option<? extends R>> mapper) {
        super(upstream, requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                Option<? extends R> mapped =
                        requireNonNull(EXACT.callback(mapper).apply(element), "mapper returned null");
                return !(mapped instanceof Option.Some<? extends R> some)
                        || EXACT.downstream(downstream).accept(some.value());
            }
        };
    }
}
