package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Series;
import dev.funjvm.iter.internal.kernel.Stage;
import org.jspecify.annotations.Nullable;

/** Runs a stage again and again. It ends after an empty pass, which would otherwise spin for ever. */
public final class CycleOp<T extends @Nullable Object> extends Series<T> {
    private final Stage<T> upstream;

    public CycleOp(Stage<T> upstream) {
        super(upstream.given());
        this.upstream = upstream;
    }

    @Override
    public Itinerary<T> itinerary(Run run) {
        return new Attempts<T>() {
            private boolean started;

            @Override
            protected @Nullable Stage<T> next() {
                boolean again = !started || gave;
                started = true;
                return again ? attempt(upstream) : null;
            }
        };
    }

    @Override
    public int shape() {
        return upstream.shape() * 31;
    }
}
