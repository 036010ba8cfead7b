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

    private volatile @Nullable Runnable onWake;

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
    boolean reserves() {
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
