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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the greatest elements. Sorting in batches costs as much as a heap would, and keeps equal elements in order. */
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

            private final List<T> candidates = new ArrayList<>();
            private @Nullable T toBeat;
            private boolean full;

            @Override
            protected boolean resume() {
                return count > 0 || end(true);
            }

            @Override
            public boolean accept(T element) {
                if (!full || EXACT.callback(comparator).compare(toBeat, element) < 0) {
                    admit(element);
                }
                return true;
            }

            private void admit(T element) {
                candidates.add(element);
                if (candidates.size() / 2 == count) {
                    keepBest();
                    toBeat = candidates.get(candidates.size() - 1);
                    full = true;
                }
            }

            @Override
            protected Driver openResults() {
                keepBest();
                return IterableSource.<T>of(candidates).open(downstream, run);
            }

            private void keepBest() {
                candidates.sort(comparator.reversed());
                candidates
                        .subList((int) Math.min(count, candidates.size()), candidates.size())
                        .clear();
            }
        };
    }
}
