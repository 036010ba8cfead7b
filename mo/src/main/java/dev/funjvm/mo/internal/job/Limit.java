package dev.funjvm.mo.internal.job;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.internal.waiting.Bound;
import dev.funjvm.mo.internal.waiting.Claim;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Submits jobs in order, so that only so many have a place at once. */
public final class Limit extends Bound {
    private final int places;

    // The rest is guarded by this.
    private final Map<Job<?>, Claim> claims = new HashMap<>();
    private final Set<Job<?>> unsubmitted = new LinkedHashSet<>();
    private final Set<Job<?>> borrowers = new LinkedHashSet<>();
    private final Set<Job<?>> admitted = new HashSet<>();
    private final List<Thread> admitting = new ArrayList<>();

    public Limit(int places) {
        this.places = places;
    }

    /** Lines {@code job} up. It must {@link #leave} when it ends. */
    public void enter(Job<?> job) {
        Claim claim = new Claim(this, job.frame(), () -> submitBorrower(job));
        synchronized (this) {
            if (job.isTaken()) {
                return;
            }
            claims.put(job, claim);
            unsubmitted.add(job);
        }
        admitWaiting();
        claim.want();
    }

    public void leave(Job<?> job) {
        synchronized (this) {
            Claim claim = claims.remove(job);
            if (claim != null) {
                claim.release();
            }
            unsubmitted.remove(job);
            borrowers.remove(job);
            admitted.remove(job);
            // An executor that runs a job in place ends it inside submit, whose loop goes on without recursion.
            if (admitting.contains(Thread.currentThread())) {
                return;
            }
        }
        admitWaiting();
    }

    private void submitBorrower(Job<?> job) {
        synchronized (this) {
            if (unsubmitted.remove(job)) {
                borrowers.add(job);
            }
        }
        job.submit();
    }

    private void admitWaiting() {
        synchronized (this) {
            admitting.add(Thread.currentThread());
        }
        for (Entry<Job<?>, Claim> next = takeNext(); next != null; next = takeNext()) {
            if (next.getValue().admit()) {
                next.getKey().submit();
            }
        }
    }

    /** Sets a place aside for the next job. Borrowers go first, as they may hold the thread that a later job would need. */
    private synchronized @Nullable Entry<Job<?>, Claim> takeNext() {
        Set<Job<?>> line = borrowers.isEmpty() ? unsubmitted : borrowers;
        if (admitted.size() == places || line.isEmpty()) {
            admitting.remove(Thread.currentThread());
            return null;
        }
        Job<?> next = line.iterator().next();
        line.remove(next);
        admitted.add(next);
        return Map.entry(next, requireNonNull(claims.get(next)));
    }
}
