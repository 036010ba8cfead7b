package dev.funjvm.iter.internal.operator.combine;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Combines the elements of two stages by position. The first is pushed and the second pulled. */
public final class ZipOp<T extends @Nullable Object, U extends @Nullable Object, R extends @Nullable Object>
        extends Operator<T, R> {
    private final Stage<U> other;
    private final BiFunction<? super T, ? super U, ? extends R> combiner;

    public ZipOp(Stage<T> upstream, Stage<U> other, BiFunction<? super T, ? super U, ? extends R> combiner) {
        super(upstream, requireNonNull(combiner, "combiner is null"));
        this.other = other;
        this.combiner = combiner;
    }

    @Override
    public @Nullable Given given() {
        return Given.both(upstream.given(), other.given());
    }

    @Override
    public long knownSize() {
        return Math.min(upstream.knownSize(), other.knownSize());
    }

    @Override
    public long expectedDraws() {
        return Math.min(upstream.expectedDraws(), other.expectedDraws());
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Zipping<T, U>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Driver side = other.open(slot, run.resumable());

            @Override
            public boolean accept(T element) {
                Object partner = side.pull(slot);
                if (partner == Driver.END) {
                    return end(true);
                }
                R combined = EXACT.callback(combiner).apply(element, slot.typed(partner));
                return paired(EXACT.downstream(downstream).accept(combined));
            }

            @Override
            protected long otherSize() {
                return other.knownSize();
            }

            @Override
            protected void close() {
                side.close();
            }
        };
    }
}
