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

/** Keeps the second element with each key. */
public final class DuplicatesOp<T extends @Nullable Object> extends Operator<T, T> {
    private final Function<? super T, ? extends @Nullable Object> key;

    public DuplicatesOp(Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        super(upstream, requireNonNull(key, "key is null"));
        this.key = key;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Map<@Nullable Object, Boolean> given = new HashMap<>();

            @Override
            public boolean accept(T element) {
                Object elementKey = EXACT.callback(key).apply(element);
                Boolean wasGiven = given.putIfAbsent(elementKey, false);
                if (wasGiven == null || wasGiven) {
                    return true;
                }
                given.put(elementKey, true);
                return EXACT.downstream(downstream).accept(element);
            }
        };
    }
}
