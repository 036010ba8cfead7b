package dev.funjvm.iter.internal.operator.select;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.KeyChange;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the elements whose key differs from the key before. */
public final class DistinctAdjacentOp<T extends @Nullable Object> extends Operator<T, T> {
    private final Function<? super T, ? extends @Nullable Object> key;

    public DistinctAdjacentOp(Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        super(upstream, requireNonNull(key, "key is null"));
        this.key = key;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final KeyChange change = new KeyChange();

            @Override
            public boolean accept(T element) {
                return !change.isAt(EXACT.callback(key).apply(element))
                        || EXACT.downstream(downstream).accept(element);
            }
        };
    }
}
