package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Series;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One stage after another. A chain built in a loop is a deep tree, so it is always walked without recursion. */
public final class ConcatOp<T extends @Nullable Object> extends Series<T> {
    private final Stage<T> first;
    private final Stage<T> second;
    private final int shape;

    public ConcatOp(Stage<T> first, Stage<T> second) {
        super(Given.both(first.given(), second.given()));
        this.first = first;
        this.second = second;
        this.shape = first.shape() * 31 + second.shape();
    }

    /** Returns {@code stage}, which may or may not run {@code input}, so that it closes what that was given. */
    public static <T extends @Nullable Object> Stage<T> closing(Stage<T> stage, Stage<?> input) {
        @SuppressWarnings("unchecked") // It gives no element.
        Stage<T> unread = (Stage<T>) input;
        return input.given() == null ? stage : new ConcatOp<T>(stage, new TakeOp<T>(unread, 0));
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
