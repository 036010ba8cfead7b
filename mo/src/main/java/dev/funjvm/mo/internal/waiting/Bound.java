package dev.funjvm.mo.internal.waiting;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Has a fixed number of places for running work, so whoever is queued for one needs those who own them. Its monitor
 * guards the state of every {@link Claim} on it.
 */
public abstract class Bound extends Need {
    final Set<Frame> owners = new HashSet<>();

    /** Returns for how many more nanoseconds a job that was queued at {@code queuedAt} may get a place unaided. */
    long headStartLeft(long queuedAt) {
        return 0;
    }

    @Override
    protected synchronized Collection<Frame> needs() {
        return List.copyOf(owners);
    }

    @Override
    protected boolean isOver() {
        return false;
    }
}
