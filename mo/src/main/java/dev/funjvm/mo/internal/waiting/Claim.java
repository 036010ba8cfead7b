package dev.funjvm.mo.internal.waiting;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One job's claim to a place in a {@link Bound}. The job runs only while it owns a place, or has borrowed one whose
 * owner is parked, and a place has one borrower at a time. That is all there is to keeping the bound.
 *
 * <p>A borrower gives the place back whenever it waits, and stays in the queue for one of its own.
 */
public final class Claim extends Need {
    private enum State {
        /** Not queued yet, or waiting for something else. */
        RESTING,
        WANTING,
        BORROWED,
        OWNED,
        /** The job has ended, or needs no place any more. */
        RELEASED
    }

    final Bound bound;
    final Frame frame;

    /** The thread that was started for this job as a borrower. */
    volatile @Nullable Thread guestThread;

    /** The innermost wait on the job's thread. */
    volatile @Nullable Wait waiter;

    private final Waiters standIn = new Waiters();

    // The rest is guarded by the bound; the volatile ones may be read without it.
    private volatile State state = State.RESTING;
    private volatile @Nullable Claim borrower;
    private volatile boolean begun;
    private volatile long wantingSince;
    private @Nullable Claim lender;
    private @Nullable Set<Claim> guests;
    private boolean isWaived;

    private final Runnable begin;

    /** {@code begin} is run by the lender, if the job's first place is a borrowed one. */
    public Claim(Bound bound, Frame frame, Runnable begin) {
        this.bound = bound;
        this.frame = frame;
        this.begin = begin;
        frame.add(this);
    }

    /** Offers this job to lenders, unless it has a place. */
    public void want() {
        synchronized (bound) {
            if (state != State.RESTING) {
                return;
            }
            wantingSince = System.nanoTime();
            state = State.WANTING;
        }
        nowNeeds(this);
        nowNeeds(bound);
    }

    /** Gives the job a place of its own, and tells whether it is yet to begin. */
    @CanIgnoreReturnValue
    public boolean admit() {
        boolean isFirst;
        synchronized (bound) {
            if (state == State.RELEASED) {
                return false;
            }
            isFirst = !begun;
            begun = true;
            bound.owners.add(frame);
            moveTo(State.OWNED);
        }
        bound.nowNeeds(frame);
        return isFirst;
    }

    /** Keeps this thread, one of the executor's, idle for as long as the job runs on another in its stead. */
    public void standIn() {
        boolean interrupted = false;
        while (!Thread.currentThread().equals(guestThread) && !standIn.await(this::isOver, Wait.FOREVER, List.of())) {
            interrupted |= Thread.interrupted();
            interruptGuest();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public void release() {
        synchronized (bound) {
            bound.owners.remove(frame);
            moveTo(State.RELEASED);
        }
        standIn.wake();
    }

    /** Stops a borrower to which the executor will never come. It needs no place for its way out. */
    public void evict() {
        synchronized (bound) {
            isWaived = true;
            interruptGuest();
            if (state != State.BORROWED) {
                moveTo(State.RELEASED);
            }
        }
    }

    /** An executor that shuts down interrupts only its own threads, so each passes that on to those it has lent to. */
    public void evictGuests() {
        List<Claim> homeless;
        synchronized (bound) {
            homeless = guests == null
                    ? List.of()
                    : guests.stream().filter(Claim::isGuest).toList();
        }
        for (Claim guest : homeless) {
            guest.interruptGuest();
            guest.standIn.awaitUninterruptibly(() -> !guest.isGuest(), List.of(guest.frame));
        }
    }

    /** Lends this place unless it is taken, or {@code other} no longer wants one. */
    @CanIgnoreReturnValue
    boolean lendTo(Claim other) {
        synchronized (bound) {
            if (!isFreeFor(other)) {
                return false;
            }
            if (!other.begun && bound instanceof Pool) {
                remember(other);
            }
            borrower = other;
            other.lender = this;
            other.begun = true;
            other.moveTo(State.BORROWED);
            return true;
        }
    }

    /** Leaves to the executor a job that borrowed its first place, but got no thread. */
    void unlend() {
        synchronized (bound) {
            if (rest()) {
                begun = false;
                guestThread = null;
            }
        }
    }

    /** Takes {@code other} out of the queue, to be run in place. It needs no place then, as it is on this one's thread. */
    boolean host(Claim other) {
        synchronized (bound) {
            if (!isFreeFor(other)) {
                return false;
            }
            other.begun = true;
            other.moveTo(State.RELEASED);
            return true;
        }
    }

    /** Gives a borrowed place back, and tells whether there was one. */
    boolean rest() {
        synchronized (bound) {
            if (state != State.BORROWED) {
                return false;
            }
            moveTo(isWaived ? State.RELEASED : State.RESTING);
            return true;
        }
    }

    void begin() {
        begin.run();
    }

    void interruptGuest() {
        Thread thread = guestThread;
        if (thread != null) {
            thread.interrupt();
        }
    }

    @Nullable
    Claim borrower() {
        return borrower;
    }

    boolean hasBegun() {
        return begun;
    }

    long wantingSince() {
        return wantingSince;
    }

    boolean isWanting() {
        return state == State.WANTING;
    }

    boolean isBorrowed() {
        return state == State.BORROWED;
    }

    boolean isOwned() {
        return state == State.OWNED;
    }

    @Override
    protected Collection<Need> needs() {
        return isWanting() ? List.of(bound) : List.of();
    }

    @Override
    protected boolean isOver() {
        return state == State.RELEASED;
    }

    private boolean isGuest() {
        return !isOwned() && !isOver();
    }

    private boolean isFreeFor(Claim other) {
        return isOwned() && borrower == null && other.isWanting();
    }

    private void remember(Claim guest) {
        if (guests == null) {
            guests = new HashSet<>();
        }
        guests.removeIf(known -> !known.isGuest());
        guests.add(guest);
    }

    private void moveTo(State next) {
        state = next;
        Claim owner = lender;
        if (owner != null && next != State.BORROWED) {
            lender = null;
            owner.borrower = null;
            owner.signal();
        }
        signal();
        if (next == State.OWNED) {
            standIn.wake();
        }
    }

    private void signal() {
        Wait wait = waiter;
        if (wait != null) {
            wait.signal();
        }
    }
}
