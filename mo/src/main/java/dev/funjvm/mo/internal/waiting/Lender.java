package dev.funjvm.mo.internal.waiting;

import dev.funjvm.mo.internal.DefaultThreads;
import dev.funjvm.mo.internal.InterruptGate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lends one place, during one wait, to the work that the wait depends on. */
final class Lender {
    /** Borrowers that run in place pile up on one stack, but only this deep. */
    private static final int MAX_DEPTH = 128;

    private final Claim place;
    private final Frame frame;
    private final List<? extends Need> needs;
    private final Runnable wake;
    private Search search;
    private @Nullable Strangers strangers;

    /** {@code frame} is the one that waits; {@code place} may belong to one beneath it. */
    Lender(Claim place, Frame frame, List<? extends Need> needs, Runnable wake) {
        this.place = place;
        this.frame = frame;
        this.needs = needs;
        this.wake = wake;
        this.search = newSearch();
    }

    /** Takes one step, and returns for how many nanoseconds there is nothing more to do unless the wait is woken. */
    long attend() {
        if (place.borrower() != null) {
            return Wait.FOREVER;
        }
        Search.Find find = search.found.poll();
        if (find == null) {
            return strangers == null ? Wait.FOREVER : strangers.attend(this::startStranger);
        }
        Claim wanting = find.claim();
        if (!wanting.isWanting()) {
            return 0;
        }
        if (!find.lead().holds()) {
            // The wait may depend on it in another way, which the search passed over as a second visit.
            search.end();
            search = newSearch();
            return 0;
        }
        long headStart = headStartLeft(wanting, find.lead());
        if (headStart > 0) {
            search.found.add(find);
        } else if (wanting.hasBegun()) {
            place.lendTo(wanting);
        } else if (place.bound instanceof Pool pool) {
            startJob(pool, find);
        } else if (place.lendTo(wanting)) {
            InterruptGate.aside(wanting::begin);
        }
        return headStart;
    }

    void close() {
        search.end();
    }

    private Search newSearch() {
        Search fresh = new Search(place.bound, wake);
        needs.forEach(need -> fresh.follow(need, null));
        return fresh;
    }

    private long headStartLeft(Claim job, Lead lead) {
        long left = lead.headStartLeft();
        return left == 0 && !job.hasBegun() && place.bound instanceof Pool pool && needsOwnStack(job.frame, lead)
                ? pool.wrappersHeadStartLeft(job.wantingSince())
                : left;
    }

    private void startJob(Pool pool, Search.Find find) {
        Claim job = find.claim();
        boolean isKin = isKin(job.frame.caller);
        if (!isKin && !pool.isPlain) {
            if (strangers == null) {
                strangers = new Strangers(pool);
            }
            strangers.add(find);
        } else if (isKin && !needsOwnStack(job.frame, find.lead())) {
            InterruptGate.aside(() -> {
                if (!Thread.currentThread().isInterrupted() && place.host(job)) {
                    job.begin();
                }
            });
        } else if (place.lendTo(job)) {
            startGuest(job, isKin);
        }
    }

    private void startStranger(Search.Find find) {
        if (!find.lead().holds()) {
            search.found.add(find);
        } else if (place.lendTo(find.claim())) {
            startGuest(find.claim(), /* isKin= */ false);
        }
    }

    private boolean isKin(Caller caller) {
        Consumers consumers = frame.consumers;
        return caller.equals(frame.caller) || (consumers != null && consumers.includes(caller));
    }

    private boolean needsOwnStack(Frame job, Lead lead) {
        @Nullable Consumers consumers = lead.isForConsumer() ? frame.consumers : null;
        return job.role == Frame.Role.PRODUCER
                || (consumers != null && consumers.mayBeReadBy(job))
                || frame.depth() >= MAX_DEPTH;
    }

    private static void startGuest(Claim job, boolean isKin) {
        try {
            Thread thread = isKin ? DefaultThreads.create(job::begin) : DefaultThreads.stranger(job::begin);
            job.guestThread = thread;
            thread.start();
        } catch (Error noThread) {
            job.unlend();
            throw noThread;
        }
    }
}
