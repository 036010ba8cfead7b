package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A stage that runs other stages, one after another. A series within a series takes no stack, and its last stage takes
 * its place, so a sequence may end in itself to any depth.
 */
public abstract class Series<T extends @Nullable Object> implements Stage<T> {
    /** Worked out at once, because a chain of series is too deep to ask later. */
    private final @Nullable Given given;

    protected Series(@Nullable Given given) {
        this.given = given;
    }

    @Override
    public final @Nullable Given given() {
        return given;
    }

    @Override
    public abstract Itinerary<T> itinerary(Run run);

    @Override
    public final Driver open(Sink<? super T> downstream, Run run) {
        return new SeriesDriver<T>(this, downstream, run);
    }

    @Override
    public long knownSize() {
        return UNKNOWN;
    }

    @Override
    public long expectedDraws() {
        return knownSize();
    }
}
