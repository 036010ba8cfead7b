package dev.funjvm.iter.internal.operator.combine;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Function3;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Combines the elements of three stages by position. The first is pushed and the others are pulled. */
public final class Zip3Op<
                T extends @Nullable Object,
                U extends @Nullable Object,
                V extends @Nullable Object,
                R extends @Nullable Object>
        extends Operator<T, R> {
    private final Stage<U> second;
    private final Stage<V> third;
    private final Function3<? super T, ? super U, ? super V, ? extends R> combiner;

    public Zip3Op(
            Stage<T> upstream,
            Stage<U> second,
            Stage<V> third,
            Function3<? super T, ? super U, ? super V, ? extends R> combiner) {
        super(upstream, requireNonNull(combiner, "combiner is null"));
        this.second = second;
        this.third = third;
        this.combiner = combiner;
    }

    @Override
    public @Nullable Given given() {
        return Given.toAll(List.of(upstream, second, third));
    }

    @Override
    public long knownSize() {
        return Math.min(upstream.knownSize(), Math.min(second.knownSize(), third.knownSize()));
    }

    @Override
    public long expectedDraws() {
        return Math.min(upstream.expectedDraws(), Math.min(second.expectedDraws(), third.expectedDraws()));
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Zipping<T, U>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Slot<V> thirdSlot = new Slot<>();
            private final Driver thirdSide = third.open(thirdSlot, run.resumable());
            private final Driver secondSide = second.open(slot, run.resumable());

            @Override
            public boolean accept(T element) {
                Object middle = secondSide.pull(slot);
                Object last = middle == Driver.END ? middle : thirdSide.pull(thirdSlot);
                if (last == Driver.END) {
                    return end(true);
                }
                R combined = EXACT.callback(combiner).apply(element, slot.typed(middle), thirdSlot.typed(last));
                return paired(EXACT.downstream(downstream).accept(combined));
            }

            @Override
            protected long otherSize() {
                return leastKnown(second.knownSize(), third.knownSize());
            }

            @Override
            protected void close() {
                try {
                    thirdSide.close();
                } catch (Throwable failure) {
                    Closing.afterFailure(secondSide, failure);
                    throw failure;
                }
                secondSide.close();
            }
        };
    }
}
