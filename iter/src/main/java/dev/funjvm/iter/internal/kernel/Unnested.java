package dev.funjvm.iter.internal.kernel;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The inner stages of a {@code flatMap} as a series: slower than {@link Nesting}, but off the stack. */
public final class Unnested<T extends @Nullable Object, R extends @Nullable Object> extends Itinerary<R> {
    private final Stage<T> outerStage;
    private final Run run;
    private final Function<Slot<T>, Stage<R>> innerStage;
    private final Slot<T> slot = new Slot<>();
    private @Nullable Driver driver;
    private long remaining;

    private Unnested(Stage<T> outerStage, Run run, Function<Slot<T>, Stage<R>> innerStage) {
        this.outerStage = outerStage;
        this.run = run;
        this.innerStage = innerStage;
    }

    /** Returns null while nesting will do, or if pulling {@code outerStage} would take a thread for each level. */
    public static <T extends @Nullable Object, R extends @Nullable Object> @Nullable Itinerary<R> ifDeep(
            Stage<T> outerStage, Run run, Function<Slot<T>, Stage<R>> innerStage) {
        return run.isDeep() && !outerStage.isPushOnly() ? new Unnested<T, R>(outerStage, run, innerStage) : null;
    }

    @Override
    protected @Nullable Stage<R> next() {
        if (driver == null) {
            // Only a bare source is sure to have nothing to close, and no later stage that could still grow.
            remaining = outerStage instanceof Source ? outerStage.knownSize() : Stage.UNKNOWN;
            driver = outerStage.open(slot, run.resumable());
        }
        if (driver.drive()) {
            return null;
        }
        Stage<R> inner = innerStage.apply(slot);
        return --remaining == 0 ? last(inner) : inner;
    }

    @Override
    protected void close() {
        Closing.close(driver);
    }
}
