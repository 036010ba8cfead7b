package dev.funjvm.iter.internal.operator.order;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.support.Frozen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** The greatest elements so far. Sorting in batches costs as much as a heap would, and keeps equal elements in order. */
public final class Greatest<T extends @Nullable Object> {
    private final long count;
    private final Comparator<? super T> comparator;
    private final List<T> candidates = new ArrayList<>();
    private @Nullable T toBeat;
    private boolean full;

    Greatest(long count, Comparator<? super T> comparator) {
        this.count = count;
        this.comparator = comparator;
    }

    public static <T extends @Nullable Object> Collector<T, ?, List<T>> collector(
            long count, Comparator<? super T> comparator) {
        Checks.notNegative(count, "count");
        requireNonNull(comparator, "comparator is null");
        return Collector.<T, Greatest<T>, List<T>>of(
                () -> new Greatest<T>(count, comparator),
                Greatest::offer,
                (earlier, later) -> {
                    later.candidates.forEach(earlier::offer);
                    return earlier;
                },
                greatest -> Frozen.<T>list(greatest.ranked().toArray()));
    }

    void offer(T element) {
        if (!full || comparator.compare(toBeat, element) < 0) {
            admit(element);
        }
    }

    /** Tells whether an element has to be greater than {@link #toBeat} to be admitted. */
    boolean isFull() {
        return full;
    }

    @Nullable
    T toBeat() {
        return toBeat;
    }

    /** Drops all but the greatest, and returns those, the greatest first. */
    List<T> ranked() {
        candidates.sort(comparator.reversed());
        candidates
                .subList((int) Math.min(count, candidates.size()), candidates.size())
                .clear();
        return candidates;
    }

    void admit(T element) {
        if (count == 0) {
            return;
        }
        candidates.add(element);
        if (candidates.size() / 2 == count) {
            toBeat = ranked().get((int) count - 1);
            full = true;
        }
    }
}
