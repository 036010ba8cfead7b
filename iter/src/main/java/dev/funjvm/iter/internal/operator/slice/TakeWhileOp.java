package dev.funjvm.iter.internal.operator.slice;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Ends at the first element that fails a test. */
public final class TakeWhileOp<T extends @Nullable Object> extends Operator<T, T> {
    private final Predicate<? super T> predicate;
    private final boolean inclusive;

    /** If {@code inclusive}, keeps the element that fails as well. */
    public TakeWhileOp(Stage<T> upstream, Predicate<? super T> predicate, boolean inclusive) {
        super(upstream, requireNonNull(predicate, "predicate is null"));
        this.predicate = predicate;
        this.inclusive = inclusive;
    }

    @Override
    public long expectedDraws() {
        return 0;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(T element) {
                if (EXACT.callback(predicate).test(element)) {
                    return EXACT.downstream(downstream).accept(element);
                }
                return end(!inclusive || EXACT.downstream(downstream).accept(element));
            }
        };
    }
}
