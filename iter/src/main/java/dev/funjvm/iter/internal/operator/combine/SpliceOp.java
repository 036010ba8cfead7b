package dev.funjvm.iter.internal.operator.combine;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Stager;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import dev.funjvm.iter.internal.operator.transform.FlatMapOp;
import dev.funjvm.iter.internal.support.Checks;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Inserts an iterable after a number of elements. It gives pieces to be flattened, so that the insert stays lazy. */
public final class SpliceOp<T extends @Nullable Object> implements Step<T, Iterable<? extends T>> {
    private final Iterable<? extends T> insert;
    private long ahead;

    private SpliceOp(long index, Iterable<? extends T> insert) {
        this.ahead = index;
        this.insert = insert;
    }

    public static <T extends @Nullable Object> Stage<T> of(
            Stage<T> upstream, long index, Iterable<? extends T> insert, Stager stager) {
        requireNonNull(insert, "elements is null");
        if (Checks.notNegative(index, "index") == 0) {
            return new ConcatOp<T>(stager.<T>stageOf(insert), upstream);
        }
        Stage<Iterable<? extends T>> pieces =
                new StepOp<T, Iterable<? extends T>>(upstream, () -> new SpliceOp<T>(index, insert));
        return new FlatMapOp<Iterable<? extends T>, T>(pieces, piece -> piece, stager);
    }

    @Override
    public void accept(T element, Output<Iterable<? extends T>> out) {
        out.give(Collections.<T>singletonList(element));
        if (--ahead == 0) {
            out.give(insert);
        }
    }

    @Override
    public Iterator<Iterable<? extends T>> finish() {
        return ahead > 0 ? List.<Iterable<? extends T>>of(insert).iterator() : Collections.emptyIterator();
    }
}
