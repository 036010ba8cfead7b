package dev.funjvm.iter.internal.operator.order;

import static java.util.Objects.requireNonNull;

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
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Keeps the greatest elements. */
public final class TopOp<T extends @Nullable Object> extends Operator<T, T> {
    private final long count;
    private final Comparator<? super T> comparator;

    public TopOp(Stage<T> upstream, long count, Comparator<? super T> comparator) {
        super(upstream, requireNonNull(comparator, "comparator is null"));
        this.count = Checks.notNegative(count, "count");
        this.comparator = comparator;
    }

    @Override
    public long knownSize() {
        return Math.min(count, upstream.knownSize());
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Gathering<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Greatest<T> greatest = new Greatest<T>(count, comparator);

            @Override
            protected boolean resume() {
                return count > 0 || end(true);
            }

            @Override
            public boolean accept(T element) {
                // Not offer, whose call of the comparator all pipelines share.
                if (!greatest.isFull() || EXACT.callback(comparator).compare(greatest.toBeat(), element) < 0) {
                    greatest.admit(element);
                }
                return true;
            }

            @Override
            protected Driver openResults() {
                return IterableSource.<T>of(greatest.ranked()).open(downstream, run);
            }
        };
    }
}
