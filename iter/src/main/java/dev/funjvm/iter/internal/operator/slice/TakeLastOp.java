package dev.funjvm.iter.internal.operator.slice;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import dev.funjvm.iter.internal.support.Checks;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Keeps the last elements. */
public final class TakeLastOp<T extends @Nullable Object> implements Step<T, T> {
    private final long count;
    private final Backlog<T> last = new Backlog<>();

    private TakeLastOp(long count) {
        this.count = Checks.notNegative(count, "count");
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, long count) {
        return count == 0 ? new TakeOp<T>(upstream, 0) : new StepOp<T, T>(upstream, () -> new TakeLastOp<T>(count));
    }

    @Override
    public void accept(T element, Output<T> out) {
        if (last.size() == count) {
            last.takeOldest();
        }
        last.add(element);
    }

    @Override
    public Iterator<T> finish() {
        return last.iterator();
    }

    @Override
    public long sizeAfter(long upstreamSize) {
        return Math.min(count, upstreamSize);
    }
}
