package dev.funjvm.lo.internal.channel;

import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Interruption;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The wait of a thread. */
@SuppressWarnings("serial") // Never serialized.
class BlockingWait extends Wait {
    private static final Object GIVEN_UP = new Object();

    /** Parking costs microseconds, and in a busy hand-off the partner comes sooner than that. */
    private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 128 : 0;

    private static final int YIELDS = 24;

    private volatile @Nullable Runnable onWake;

    /** Gives the partner a brief chance to arrive. With others ahead in line, spinning would keep a core from it. */
    void linger(boolean isNext, Deadline deadline) {
        for (int spins = isNext ? SPINS : 0; spins > 0 && !hasEnded(); spins--) {
            Thread.onSpinWait();
        }
        for (int yields = YIELDS; yields > 0 && !hasEnded() && !deadline.hasPassed(); yields--) {
            WaitLine.giveWay();
        }
    }

    /**
     * Tells whether a waiter was served by the deadline. If one was, a later interrupt only stays set, and a failure of
     * the clock is only reported: the element has passed.
     */
    boolean park(Deadline deadline, Supplier<List<Promise<Boolean>>> queuedFillers) throws InterruptedException {
        if (hasEnded()) {
            return true;
        }
        Thread thread = Thread.currentThread();
        try {
            if (deadline.isNever()) {
                awaitFillers(queuedFillers);
            }
            onWake = () -> LockSupport.unpark(thread);
            deadline.parkUntil(this::hasEnded);
        } catch (RuntimeException | Error fromClock) {
            if (end(GIVEN_UP)) {
                throw fromClock;
            }
            Failures.report(fromClock);
        }
        if (hasEnded() || !end(GIVEN_UP)) {
            return true;
        }
        Interruption.check();
        return false;
    }

    @Override
    void wake() {
        Runnable action = onWake;
        if (action != null) {
            action.run();
        }
    }

    /** Waits on the promises of the {@link Fillers} for as long as some have not begun. */
    private void awaitFillers(Supplier<List<Promise<Boolean>>> queuedFillers) {
        for (List<Promise<Boolean>> queued = queuedFillers.get(); !queued.isEmpty(); queued = queuedFillers.get()) {
            CompletableFuture<Boolean> woken = new CompletableFuture<>();
            onWake = () -> woken.complete(true);
            if (hasEnded() || Thread.currentThread().isInterrupted()) {
                return;
            }
            List<Promise<Boolean>> any = new ArrayList<>(queued);
            any.add(Promise.from(woken));
            var unused = Promise.race(any).joinCatching();
            woken.complete(true);
        }
    }
}
