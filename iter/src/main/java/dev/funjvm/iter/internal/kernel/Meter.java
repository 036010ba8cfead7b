package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** Counts what a cold run draws from a source, and moves the run to copied classes once that is enough. */
final class Meter<T extends @Nullable Object> extends Sink<T> {
    private final Run run;
    private Sink<? super T> downstream;
    private boolean counting = true;

    Meter(Sink<? super T> downstream, Run run) {
        this.downstream = downstream;
        this.run = run;
    }

    @Override
    public boolean accept(T element) {
        count();
        return downstream.accept(element);
    }

    @Override
    public boolean acceptLong(long element) {
        count();
        return downstream.acceptLong(element);
    }

    private void count() {
        if (counting && run.turnsHotWithOneMore()) {
            counting = false;
            downstream = Recipe.rebuild(downstream, run);
        }
    }
}
