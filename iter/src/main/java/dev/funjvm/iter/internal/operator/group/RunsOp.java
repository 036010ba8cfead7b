package dev.funjvm.iter.internal.operator.group;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.KeyChange;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers neighbours with equal keys into lists. */
public final class RunsOp<T extends @Nullable Object> extends Operator<T, List<T>> {
    private final Function<? super T, ? extends @Nullable Object> key;

    public RunsOp(Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        super(upstream, requireNonNull(key, "key is null"));
        this.key = key;
    }

    @Override
    protected Sink<T> link(Sink<? super List<T>> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final KeyChange change = new KeyChange();
            private final Batch<T> batch = new Batch<>();

            @Override
            public boolean accept(T element) {
                boolean answer = !change.isAt(EXACT.callback(key).apply(element)) || flush();
                batch.add(element);
                return answer;
            }

            @Override
            protected boolean flush() {
                return batch.isEmpty() || EXACT.downstream(downstream).accept(batch.take());
            }
        };
    }
}
