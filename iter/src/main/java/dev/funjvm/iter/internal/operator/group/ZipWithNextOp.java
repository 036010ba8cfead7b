package dev.funjvm.iter.internal.operator.group;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Combines each element with the one after it. */
public final class ZipWithNextOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final BiFunction<? super T, ? super T, ? extends R> combiner;

    public ZipWithNextOp(Stage<T> upstream, BiFunction<? super T, ? super T, ? extends R> combiner) {
        super(upstream, requireNonNull(combiner, "combiner is null"));
        this.combiner = combiner;
    }

    @Override
    public long knownSize() {
        long size = upstream.knownSize();
        return size <= 0 ? size : size - 1;
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Sink<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable T previous;
            private boolean started;

            @Override
            public boolean accept(T element) {
                T before = previous;
                previous = element;
                if (!started) {
                    started = true;
                    return true;
                }
                R combined = EXACT.callback(combiner).apply(before, element);
                return EXACT.downstream(downstream).accept(combined);
            }
        };
    }
}
