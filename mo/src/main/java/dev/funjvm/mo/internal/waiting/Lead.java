package dev.funjvm.mo.internal.waiting;

import org.jspecify.annotations.Nullable;

/** How a search came to a need: {@code via} is the step before, or null at the wait itself. */
record Lead(Search search, Need need, @Nullable Lead via) {
    /** Whether the wait still depends on the need in this way. */
    boolean holds() {
        for (Lead step = this; step != null; step = step.via) {
            if (step.need instanceof Claim claim ? !claim.isWanting() : step.need.isOver()) {
                return false;
            }
        }
        return true;
    }

    /** Returns for how many more nanoseconds a job on this way may yet be started by its executor. */
    long headStartLeft() {
        long left = 0;
        for (Lead step = this; step != null; step = step.via) {
            if (step.need instanceof Claim claim && !claim.hasBegun()) {
                left = Math.max(left, claim.bound.headStartLeft(claim.wantingSince()));
            }
        }
        return left;
    }

    /** Whether it is the waiting producer's consumer, rather than the producer, that needs this. */
    boolean isForConsumer() {
        Lead first = this;
        while (first.via != null) {
            first = first.via;
        }
        return first.need instanceof Consumers;
    }
}
