package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** An operator on another input than its own upstream. */
record Rebased<T extends @Nullable Object, R extends @Nullable Object>(Operator<T, R> operator, Stage<T> input)
        implements Stage<R> {
    @Override
    public Driver open(Sink<? super R> downstream, Run run) {
        return operator.open(input, downstream, run);
    }

    @Override
    public long knownSize() {
        return UNKNOWN;
    }

    @Override
    public long expectedDraws() {
        return input.expectedDraws();
    }

    @Override
    public int shape() {
        return operator.shapeWith(input.shape());
    }
}
