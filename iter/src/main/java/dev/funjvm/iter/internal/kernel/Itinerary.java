package dev.funjvm.iter.internal.kernel;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One run's way through the stages of a {@link Series}. Constructing it has no side effect. */
public abstract class Itinerary<T extends @Nullable Object> {
    @Nullable
    Itinerary<T> outer;

    @Nullable
    Given given;

    boolean spent;

    /** Whether {@link #next} may be asked now. If not, the run pauses, as by {@link Lease#settle}. */
    protected boolean isReady() {
        return true;
    }

    /** Returns the next stage, or null if none is left. The one before it is exhausted and closed. */
    protected abstract @Nullable Stage<T> next();

    /** Releases what {@link #next} opened. */
    protected void close() {}

    /**
     * Returns {@code stage}, for {@link #next} to return. This itinerary is closed and forgotten before it runs, so
     * whatever the series was given must have been run, or be within {@code stage}.
     */
    protected final Stage<T> last(Stage<T> stage) {
        spent = true;
        return stage;
    }

    /** The same way, with {@code step} after each stage. */
    public final Itinerary<T> through(UnaryOperator<Stage<T>> step) {
        Itinerary<T> plain = this;
        return new Itinerary<T>() {
            @Override
            protected boolean isReady() {
                return plain.isReady();
            }

            @Override
            protected @Nullable Stage<T> next() {
                Stage<T> stage = plain.next();
                spent = plain.spent;
                return stage == null ? null : step.apply(stage);
            }

            @Override
            protected void close() {
                plain.close();
            }
        };
    }
}
