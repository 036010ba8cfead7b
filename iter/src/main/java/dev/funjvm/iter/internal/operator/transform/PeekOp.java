package dev.funjvm.iter.internal.operator.transform;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows each element to an action on its way through. */
public final class PeekOp<T extends @Nullable Object> extends Operator<T, T> {
    private final Consumer<? super T> action;

    public PeekOp(Stage<T> upstream, Consumer<? super T> action) {
        super(upstream, requireNonNull(action, "action is null"));
        this.action = action;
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
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                EXACT.callback(action).accept(element);
                return EXACT.downstream(downstream).accept(element);
            }
        };
    }
}
