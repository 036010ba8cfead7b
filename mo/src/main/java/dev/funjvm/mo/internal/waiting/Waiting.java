package dev.funjvm.mo.internal.waiting;

import dev.funjvm.mo.internal.InterruptGate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The only way in which funjvm waits. The thread gives back the places that it has borrowed, lends those that it owns,
 * and has them all again before it goes on. Whoever makes the condition hold unparks the thread.
 */
public final class Waiting {
    private final List<Claim> places;

    /** The loans that are the business of a wait beneath this one. */
    private final Map<Claim, @Nullable Claim> earlierLoans = new HashMap<>();

    private final List<Claim> givenBack = new ArrayList<>(0);
    private boolean interrupted;

    private Waiting(Frame frame) {
        this.places = frame.claimsOnThread(claim -> !claim.isOver());
        for (Claim claim : places) {
            if (claim.rest()) {
                givenBack.add(claim);
            }
        }
        places.forEach(place -> earlierLoans.put(place, place.borrower()));
    }

    /**
     * Waits until {@code condition} holds, {@code nanos} have passed or the thread is interrupted, and tells whether it
     * holds. It leaves the flag alone, and throws as {@link InterruptGate#checkRecall} does.
     */
    public static boolean until(BooleanSupplier condition, long nanos, List<? extends Need> needs) {
        return await(condition, nanos, needs, /* mayBeRecalled= */ true);
    }

    /** Waits until {@code condition} holds, whatever happens. */
    static void uninterruptibly(BooleanSupplier condition, List<? extends Need> needs) {
        boolean interrupted = Thread.interrupted();
        while (!await(condition, Wait.FOREVER, needs, /* mayBeRecalled= */ false)) {
            interrupted |= Thread.interrupted();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean await(
            BooleanSupplier condition, long nanos, List<? extends Need> needs, boolean mayBeRecalled) {
        if (!Frame.isBorrowing() && condition.getAsBoolean()) {
            return true;
        }
        Frame frame = Frame.current();
        if (frame == null) {
            return new Wait(condition, needs, null).run(nanos, mayBeRecalled);
        }
        Waiting waiting = new Waiting(frame);
        boolean holds;
        try {
            holds = new Wait(condition, needs, frame.consumers).run(nanos, mayBeRecalled);
        } finally {
            waiting.regainPlaces();
        }
        return holds || condition.getAsBoolean();
    }

    private void regainPlaces() {
        for (List<Claim> out = borrowers(); !out.isEmpty(); out = borrowers()) {
            List<Claim> awaited = out;
            // A borrower may need another of this thread's places before it can give this one back.
            List<Frame> needs = awaited.stream().map(borrower -> borrower.frame).toList();
            if (!pause(() -> !borrowers().equals(awaited), needs) && !InterruptGate.hasInterrupted()) {
                awaited.forEach(Claim::interruptGuest);
            }
        }
        for (Claim claim : givenBack) {
            claim.want();
            // The lender may be a frame beneath this one, and then this very wait lends its place.
            while (claim.isWanting()) {
                pause(() -> !claim.isWanting(), List.of(claim));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns those who run in this thread's places because of this wait. */
    private List<Claim> borrowers() {
        List<Claim> borrowers = new ArrayList<>(0);
        for (Claim place : places) {
            Claim borrower = place.borrower();
            if (borrower != null && !borrower.equals(earlierLoans.get(place))) {
                borrowers.add(borrower);
            }
        }
        return borrowers;
    }

    /** Returns {@code false} after an interrupt, which it puts aside. */
    private boolean pause(BooleanSupplier condition, List<? extends Need> needs) {
        if (new Wait(condition, needs, null).run(Wait.FOREVER, /* mayBeRecalled= */ false)) {
            return true;
        }
        interrupted |= Thread.interrupted();
        return false;
    }
}
