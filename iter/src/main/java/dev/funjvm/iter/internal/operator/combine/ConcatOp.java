package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Series;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One stage after another. A chain built in a loop is a deep tree, so it is always walked without recursion. */
public final class ConcatOp<T extends @Nullable Object> extends Series<T> {
    private final Stage<T> first;
    private final Stage<T> second;
    private final int shape;

    public ConcatOp(Stage<T> first, Stage<T> second) {
        this.first = first;
        this.second = second;
        this.shape = first.shape() * 31 + second.shape();
    }

    @Override
    public Itinerary<T> itinerary(Run run) {
        return new Itinerary<T>() {
            private boolean started;

            @Override
            protected Stage<T> next() {
                if (started) {
                    return last(second);
                }
                started = true;
                return first;
            }
        };
    }

    @Override
    public long knownSize() {
        long total = 0;
        Deque<Stage<T>> pending = new ArrayDeque<>();
        for (Stage<T> stage = this; stage != null; stage = pending.poll()) {
            while (stage instanceof ConcatOp<T> concat) {
                pending.push(concat.second);
                stage = concat.first;
            }
            long size = stage.knownSize();
            total += size;
            if (size == UNKNOWN || total < 0) {
                return UNKNOWN;
            }
        }
        return total;
    }

    @Override
    public long expectedDraws() {
        return Math.max(drawsOfLeaf(first), drawsOfLeaf(second));
    }

    private static long drawsOfLeaf(Stage<?> stage) {
        return stage instanceof ConcatOp<?> ? UNKNOWN : stage.expectedDraws();
    }

    @Override
    public int shape() {
        return shape;
    }
}
