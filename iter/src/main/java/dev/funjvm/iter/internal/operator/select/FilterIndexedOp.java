package dev.funjvm.iter.internal.operator.select;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Indexes;
import java.lang.invoke.MethodHandles;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Keeps the elements that pass a test together with their position. */
public final class FilterIndexedOp<T extends @Nullable Object> extends Operator<T, T> {
    private final BiPredicate<? super Long, ? super T> predicate;

    public FilterIndexedOp(Stage<T> upstream, BiPredicate<? super Long, ? super T> predicate) {
        super(upstream, requireNonNull(predicate, "predicate is null"));
        this.predicate = predicate;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long index;

            @Override
            public boolean accept(T element) {
                return !Indexes.<T>test(EXACT.callback(predicate), index++, element)
                        || EXACT.downstream(downstream).accept(element);
            }
        };
    }
}
