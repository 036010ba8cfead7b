package dev.funjvm.mo.internal.waiting;

import dev.funjvm.mo.internal.InterruptGate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One thread's wait for a condition, during which it lends the places that it owns. {@link Waiting} is the way in. */
public final class Wait extends Need {
    public static final long FOREVER = Long.MAX_VALUE;

    private final Thread thread = Thread.currentThread();
    private final @Nullable Frame frame = Frame.current();
    private final List<Claim> claims = frame == null ? List.of() : frame.claimsOnThread(claim -> !claim.isOver());
    private final Map<Claim, Lender> lenders = new HashMap<>();
    private final BooleanSupplier condition;
    private final List<? extends Need> needs;
    private final @Nullable Consumers consumers;
    private volatile boolean signalled;
    private volatile boolean ended;

    Wait(BooleanSupplier condition, List<? extends Need> needs, @Nullable Consumers consumers) {
        this.condition = condition;
        this.needs = needs;
        this.consumers = consumers;
    }

    /** Tells whether the condition came to hold before {@code nanos} had passed or the thread was interrupted. */
    boolean run(long nanos, boolean mayBeRecalled) {
        long start = System.nanoTime();
        List<Caller> callers = announce();
        try {
            while (true) {
                signalled = false;
                claims.forEach(claim -> claim.waiter = this);
                if (condition.getAsBoolean()) {
                    return true;
                }
                long left = nanos == FOREVER ? FOREVER : nanos - (System.nanoTime() - start);
                if (left <= 0 || thread.isInterrupted()) {
                    return false;
                }
                if (mayBeRecalled) {
                    InterruptGate.checkRecall();
                }
                long quiet = lend();
                if (quiet > 0) {
                    Parking.park(Math.min(left, quiet), () -> signalled || condition.getAsBoolean());
                }
            }
        } finally {
            end(callers);
        }
    }

    /** Makes the thread look at its claims and their borrowers again. */
    void signal() {
        signalled = true;
        LockSupport.unpark(thread);
    }

    boolean holdsPlaceIn(Bound bound) {
        return claims.stream().anyMatch(claim -> claim.bound.equals(bound) && claim.isOwned());
    }

    @Override
    protected Collection<? extends Need> needs() {
        return needs;
    }

    @Override
    protected boolean isOver() {
        return ended || condition.getAsBoolean();
    }

    /** Tells those who depend on this thread, and the producers that serve it, what it needs. */
    private List<Caller> announce() {
        if (needs.isEmpty()) {
            return List.of();
        }
        List<Caller> callers = new ArrayList<>(2);
        callers.add(Caller.current());
        for (Need need : needs) {
            Caller starter = need.starter();
            if (starter != null && !callers.contains(starter)) {
                callers.add(starter);
            }
        }
        callers.forEach(caller -> caller.add(this));
        if (frame != null) {
            frame.setWait(this);
        }
        return callers;
    }

    /** Returns for how many nanoseconds there is nothing to lend. */
    private long lend() {
        if (frame == null || (needs.isEmpty() && consumers == null)) {
            return FOREVER;
        }
        long quiet = FOREVER;
        for (Claim claim : claims) {
            if (quiet > 0 && claim.isOwned()) {
                quiet = Math.min(quiet, lenderOf(claim, frame).attend());
            }
        }
        return quiet;
    }

    private Lender lenderOf(Claim place, Frame waiting) {
        return lenders.computeIfAbsent(place, unlent -> {
            List<Need> all = new ArrayList<>(needs);
            if (consumers != null) {
                all.add(consumers);
            }
            return new Lender(place, waiting, all, this::signal);
        });
    }

    private void end(List<Caller> callers) {
        ended = true;
        lenders.values().forEach(Lender::close);
        claims.forEach(claim -> claim.waiter = null);
        callers.forEach(caller -> caller.remove(this));
        if (frame != null) {
            frame.setWait(null);
        }
    }
}
