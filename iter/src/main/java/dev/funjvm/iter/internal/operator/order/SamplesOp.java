package dev.funjvm.iter.internal.operator.order;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Gathering;
import dev.funjvm.iter.internal.source.IterableSource;
import dev.funjvm.iter.internal.support.Checks;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps the first places of a shuffle that is built as the elements arrive, so that the other places need no room. */
public final class SamplesOp<T extends @Nullable Object> extends Operator<T, T> {
    private final long count;
    private final LongUnaryOperator randomBelow;

    public SamplesOp(Stage<T> upstream, long count, LongUnaryOperator randomBelow) {
        super(upstream, randomBelow);
        this.count = Checks.notNegative(count, "count");
        this.randomBelow = randomBelow;
    }

    @Override
    public long knownSize() {
        return Math.min(count, upstream.knownSize());
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Gathering<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final List<T> chosen = new ArrayList<>();
            private long seen;

            @Override
            protected boolean resume() {
                return count > 0 || end(true);
            }

            @Override
            public boolean accept(T element) {
                long place = EXACT.callback(randomBelow).applyAsLong(++seen);
                if (chosen.size() < count) {
                    chosen.add(element);
                    chosen.set(chosen.size() - 1, chosen.set((int) place, element));
                } else if (place < count) {
                    chosen.set((int) place, element);
                }
                return true;
            }

            @Override
            protected Driver openResults() {
                return IterableSource.<T>of(chosen).open(downstream, run);
            }
        };
    }
}
