package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A relay that pulls an element of another stage for each of its own. If that stage knows its size, the relay ends with
 * it, rather than draw an element of its own that would be lost.
 */
public abstract class Zipping<T extends @Nullable Object, U extends @Nullable Object> extends Relay<T> {
    protected final Slot<U> slot = new Slot<>();

    private long pairs;

    /** After this many pairs the size is asked for, again if it was before: a collection may have grown. */
    private long limit;

    /** The known size of the other stage. */
    protected abstract long otherSize();

    /** Returns the lesser of two sizes, or the one that is known. */
    static long leastKnown(long one, long another) {
        return one == Stage.UNKNOWN || another == Stage.UNKNOWN ? Math.max(one, another) : Math.min(one, another);
    }

    /** Counts a pair to which the downstream gave {@code answer}, and returns what {@code accept} must. */
    protected final boolean paired(boolean answer) {
        return (++pairs == limit && isUsedUp()) ? end(answer) : answer;
    }

    /** Like {@link #paired}, without asking for the size again: a call in a loop, however rare, makes it much slower. */
    protected final boolean pairedWithFixedSize(boolean answer) {
        return ++pairs == limit ? end(answer) : answer;
    }

    @Override
    protected final boolean resume() {
        return pairs != limit || !isUsedUp() || end(true);
    }

    private boolean isUsedUp() {
        limit = otherSize();
        return limit == pairs;
    }
}
