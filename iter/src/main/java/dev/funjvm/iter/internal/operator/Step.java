package dev.funjvm.iter.internal.operator;

import dev.funjvm.iter.internal.kernel.Stage;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The state and logic of an operator for one run, free of pausing, which {@link StepOp} handles for it. */
public interface Step<T extends @Nullable Object, R extends @Nullable Object> {
    /** Where a step sends its results. */
    interface Output<R extends @Nullable Object> {
        void give(R result);
    }

    /** Takes an element, and gives {@code out} any number of results. */
    void accept(T element, Output<R> out);

    /** The results that remain after the last element. */
    default Iterator<R> finish() {
        return Collections.emptyIterator();
    }

    /** How many results that many elements give, or {@link Stage#UNKNOWN}. */
    default long sizeAfter(long upstreamSize) {
        return Stage.UNKNOWN;
    }
}
