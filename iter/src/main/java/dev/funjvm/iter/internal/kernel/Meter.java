package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Counts what a cold run draws from a source. */
final class Meter<T extends @Nullable Object> extends Sink<T> {
    private final Sink<? super T> downstream;
    private final Run run;

    Meter(Sink<? super T> downstream, Run run) {
        this.downstream = downstream;
        this.run = run;
    }

    @Override
    public boolean accept(T element) {
        run.countDrawn(1);
        return downstream.accept(element);
    }

    @Override
    public boolean acceptLong(long element) {
        run.countDrawn(1);
        return downstream.acceptLong(element);
    }
}
