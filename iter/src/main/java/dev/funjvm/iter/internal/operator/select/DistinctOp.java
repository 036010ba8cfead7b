package dev.funjvm.iter.internal.operator.select;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the first element with each key. */
public final class DistinctOp<T extends @Nullable Object> extends Operator<T, T> {
    private final Function<? super T, ? extends @Nullable Object> key;

    public DistinctOp(Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        super(upstream, requireNonNull(key, "key is null"));
        this.key = key;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            // Not a set, whose add writes to the table again for a key that it has.
            private final Map<@Nullable Object, Boolean> seen = new HashMap<>();

            @Override
            public boolean accept(T element) {
                return seen.putIfAbsent(EXACT.callback(key).apply(element), true) != null
                        || EXACT.downstream(downstream).accept(element);
            }
        };
    }
}
