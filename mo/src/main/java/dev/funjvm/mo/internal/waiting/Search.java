package dev.funjvm.mo.internal.waiting;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Collects the claims on one bound that a wait depends on. Whichever thread adds a dependency carries the search on from
 * there, so the waiting thread wakes only when there is somebody to lend to.
 */
final class Search {
    /** A claim that has wanted a place {@code since} that time. */
    record Find(Claim claim, Lead lead, long since) {}

    /** The oldest first, so that an endless producer starves no other. */
    final Queue<Find> found = new PriorityBlockingQueue<>(2, (one, other) -> Long.signum(one.since - other.since));

    private final Bound bound;
    private final Runnable onFound;
    private volatile boolean ended;

    Search(Bound bound, Runnable onFound) {
        this.bound = bound;
        this.onFound = onFound;
    }

    void follow(Need start, @Nullable Lead via) {
        Queue<Lead> unvisited = new ArrayDeque<>();
        for (Lead lead = new Lead(this, start, via); lead != null && !ended; lead = unvisited.poll()) {
            Need need = lead.need();
            if (need instanceof Claim claim && claim.bound.equals(bound)) {
                consider(claim, lead);
            } else if (!need.isOver() && leadsOn(need) && need.visit(lead)) {
                for (Need next : need.needs()) {
                    unvisited.add(new Lead(this, next, lead));
                }
            }
        }
    }

    void end() {
        ended = true;
        found.clear();
    }

    boolean hasEnded() {
        return ended;
    }

    private void consider(Claim claim, Lead lead) {
        claim.visit(lead);
        if (claim.isWanting()) {
            found.add(new Find(claim, lead, claim.wantingSince()));
            onFound.run();
        }
    }

    /** Those who have a place of their own look after what lies beyond them. */
    private boolean leadsOn(Need need) {
        return need instanceof Wait wait ? !wait.holdsPlaceIn(bound) : !need.equals(bound);
    }
}
