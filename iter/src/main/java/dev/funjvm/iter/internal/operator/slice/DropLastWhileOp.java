package dev.funjvm.iter.internal.operator.slice;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds back the elements that pass a test, until one that fails shows that they were not the last. */
public final class DropLastWhileOp<T extends @Nullable Object> extends Operator<T, T> {
    private final Predicate<? super T> predicate;

    public DropLastWhileOp(Stage<T> upstream, Predicate<? super T> predicate) {
        super(upstream, requireNonNull(predicate, "predicate is null"));
        this.predicate = predicate;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Backlog<T> held = new Backlog<>();
            private boolean mayBeLast;

            @Override
            public boolean accept(T element) {
                mayBeLast = EXACT.callback(predicate).test(element);
                if (!mayBeLast && held.isEmpty()) {
                    return EXACT.downstream(downstream).accept(element);
                }
                held.add(element);
                return resume();
            }

            @Override
            protected boolean resume() {
                return mayBeLast || held.drainTo(EXACT.downstream(downstream));
            }
        };
    }
}
