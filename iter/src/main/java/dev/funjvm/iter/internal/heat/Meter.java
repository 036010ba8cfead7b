package dev.funjvm.iter.internal.heat;

import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import org.jspecify.annotations.Nullable;

/** Counts what a cold run draws from a source, and moves the run to copied classes once that is enough. */
final class Meter<T extends @Nullable Object> extends Sink<T> {
    private final @Nullable Replaceable<T, ?> replaceable;
    private final Warming warming;
    private final Run run;
    private Sink<? super T> downstream;
    private boolean counting = true;

    Meter(Sink<? super T> downstream, @Nullable Replaceable<T, ?> replaceable, Warming warming, Run run) {
        this.downstream = downstream;
        this.replaceable = replaceable;
        this.warming = warming;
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
        if (counting && warming.isHotWithOneMore()) {
            counting = false;
            if (replaceable != null) {
                downstream = replaceable.buildAgain(run);
            }
        }
    }
}
