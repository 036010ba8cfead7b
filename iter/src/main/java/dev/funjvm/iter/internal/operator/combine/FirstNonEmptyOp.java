package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Series;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one stage after another, until one gives anything. */
public final class FirstNonEmptyOp<T extends @Nullable Object> extends Series<T> {
    private final List<Stage<T>> stages;
    private final int shape;

    public FirstNonEmptyOp(List<Stage<T>> stages) {
        super(Given.toAll(stages));
        this.stages = stages;
        this.shape = ManyInputs.<T>shapeOf(stages);
    }

    @Override
    public Itinerary<T> itinerary(Run run) {
        return new Attempts<T>() {
            private final Iterator<Stage<T>> untried = stages.iterator();

            @Override
            protected @Nullable Stage<T> next() {
                if (gave || !untried.hasNext()) {
                    return null;
                }
                Stage<T> stage = untried.next();
                return untried.hasNext() ? attempt(stage) : last(stage);
            }
        };
    }

    @Override
    public int shape() {
        return shape;
    }
}
