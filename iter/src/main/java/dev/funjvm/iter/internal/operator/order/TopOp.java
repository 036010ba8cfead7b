package dev.funjvm.iter.internal.operator.order;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.support.Checks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the greatest elements. Sorting in batches costs as much as a heap would, and keeps equal elements in order. */
public final class TopOp<T extends @Nullable Object> implements Step<T, T> {
    private final long count;
    private final Comparator<? super T> greatestFirst;
    private final List<T> candidates = new ArrayList<>();
    private boolean full;

    private TopOp(long count, Comparator<? super T> comparator) {
        this.count = Checks.notNegative(count, "count");
        this.greatestFirst = comparator.reversed();
    }

    public static <T extends @Nullable Object> Stage<T> of(
            Stage<T> upstream, long count, Comparator<? super T> comparator) {
        requireNonNull(comparator, "comparator is null");
        return count == 0
                ? new TakeOp<T>(upstream, 0)
                : new StepOp<T, T>(upstream, () -> new TopOp<T>(count, comparator));
    }

    @Override
    public void accept(T element, Output<T> out) {
        if (!full || greatestFirst.compare(element, candidates.get((int) count - 1)) < 0) {
            candidates.add(element);
            if (candidates.size() / 2 == count) {
                keepBest();
                full = true;
            }
        }
    }

    @Override
    public Iterator<T> finish() {
        keepBest();
        return candidates.iterator();
    }

    @Override
    public long sizeAfter(long upstreamSize) {
        return Math.min(count, upstreamSize);
    }

    private void keepBest() {
        candidates.sort(greatestFirst);
        candidates
                .subList((int) sizeAfter(candidates.size()), candidates.size())
                .clear();
    }
}
