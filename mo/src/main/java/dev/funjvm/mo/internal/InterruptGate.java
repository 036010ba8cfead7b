package dev.funjvm.mo.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only way in which funjvm interrupts a thread. The interrupt gets through between {@link #enter} and
 * {@link #leave}, waits while the work is shielded, and is taken back when the work ends.
 */
public final class InterruptGate {
    private static final ThreadLocal<@Nullable InterruptGate> INNERMOST = new ThreadLocal<>();

    private final Runnable abandon;

    // Only the working thread touches these two. Work nests when an executor runs it in place.
    private @Nullable InterruptGate outer;
    private @Nullable Set<Throwable> thrownWhileShielded;

    // The rest is guarded by this.
    private @Nullable Thread thread;
    private @Nullable Runnable cancelAwaited;
    private @Nullable List<InterruptGate> asideWith;
    private int shields;
    private boolean recalled;
    private boolean cancelled;
    private boolean delivered;
    private boolean flagWasSet;

    public InterruptGate() {
        this(() -> {});
    }

    /** {@code abandon} stops the work's own jobs, if the work around it is cancelled while {@linkplain #aside aside}. */
    public InterruptGate(Runnable abandon) {
        this.abandon = abandon;
    }

    /** Runs {@code action} out of reach of every gate on this thread, and with the interrupt flag put aside. */
    public static <T extends @Nullable Object> T cleanUp(Supplier<T> action) {
        List<InterruptGate> gates = onThisThread();
        gates.forEach(InterruptGate::shield);
        boolean interrupted = Thread.interrupted();
        try {
            return action.get();
        } finally {
            if (Thread.currentThread().isInterrupted()) {
                gates.forEach(InterruptGate::noteOthersInterrupt);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            gates.forEach(InterruptGate::unshield);
        }
    }

    /**
     * Runs other work on this thread, which knows nothing of the gates here and is not interrupted through them. Their
     * cancellation still reaches the jobs that they wait for or own, one of which may be this work.
     */
    public static void aside(Runnable work) {
        InterruptGate innermost = INNERMOST.get();
        List<InterruptGate> gates = onThisThread();
        for (int i = 0; i < gates.size(); i++) {
            gates.get(i).setAside(gates.subList(0, i));
        }
        INNERMOST.set(null);
        try {
            work.run();
        } finally {
            INNERMOST.set(innermost);
            gates.forEach(gate -> gate.setAside(null));
        }
    }

    /** Throws a {@link CancellationException} if this thread's work was {@linkplain #recall recalled}. */
    public static void checkRecall() {
        for (InterruptGate gate = INNERMOST.get(); gate != null; gate = gate.outer) {
            if (gate.wantsWorkBack()) {
                throw new CancellationException("the work that this wait was for has failed");
            }
        }
    }

    /** Whether funjvm has interrupted this thread. */
    public static boolean hasInterrupted() {
        return onThisThread().stream().anyMatch(InterruptGate::wantsFlagSet);
    }

    /** Notes that {@code failure} came from a clean-up, so it cannot be the answer to an interrupt. */
    public static void failedInCleanUp(Throwable failure) {
        onThisThread().forEach(gate -> gate.failedWhileShielded(failure));
    }

    /**
     * Runs {@code wait}; whoever cancels this thread's work meanwhile also runs {@code cancel}. A virtual thread could
     * not pass the cancellation on itself while the work that it waits for occupies every carrier.
     */
    public static <T extends @Nullable Object> T awaiting(Runnable cancel, Supplier<T> wait) {
        List<InterruptGate> gates = onThisThread();
        gates.forEach(gate -> gate.setCancelAwaited(cancel));
        try {
            return wait.get();
        } finally {
            gates.forEach(gate -> gate.setCancelAwaited(null));
        }
    }

    /** Opens the gate to the current thread, unless the work is cancelled already. */
    public synchronized boolean enter() {
        if (!cancelled) {
            thread = Thread.currentThread();
            outer = INNERMOST.get();
            INNERMOST.set(this);
        }
        return !cancelled;
    }

    /** Closes the gate for good, and leaves the thread's flag as it would be without it. */
    public void close() {
        boolean flagIsOurs;
        synchronized (this) {
            flagIsOurs = delivered && !flagWasSet;
            thread = null;
            delivered = false;
        }
        if (flagIsOurs && Thread.interrupted() && hasInterrupted()) {
            onThisThread().forEach(InterruptGate::inheritFlag);
            Thread.currentThread().interrupt();
        }
    }

    public void leave() {
        close();
        INNERMOST.set(outer);
        outer = null;
    }

    /** Interrupts the work, once, as soon as it is not shielded. */
    public void cancel() {
        List<Runnable> next = new ArrayList<>(0);
        synchronized (this) {
            cancelled = true;
            List<InterruptGate> heldUp = shields == 0 ? asideWith : null;
            if (heldUp != null) {
                heldUp.forEach(inner -> next.add(inner.abandon));
            }
            if ((deliver() || heldUp != null) && cancelAwaited != null) {
                next.add(cancelAwaited);
            }
        }
        next.forEach(Trampoline::run);
    }

    /** Ends the work's waits in funjvm, without an interrupt. */
    public synchronized void recall() {
        recalled = true;
        LockSupport.unpark(thread);
    }

    public synchronized boolean isCancelled() {
        return cancelled;
    }

    /** Runs {@code action} out of this gate's reach. */
    public <T extends @Nullable Object> T shielded(Supplier<T> action) {
        shield();
        try {
            return action.get();
        } catch (Throwable failure) {
            failedWhileShielded(failure);
            throw failure;
        } finally {
            unshield();
        }
    }

    /**
     * Returns {@code failure}, inside a cancellation if it only answers our interrupt of this thread. A socket does that
     * with an ordinary exception, and leaves the flag set.
     */
    public static Throwable interpret(Throwable failure) {
        boolean answers = Thread.currentThread().isInterrupted()
                && failure instanceof Exception
                && !Faults.isStop(failure)
                && onThisThread().stream().anyMatch(gate -> gate.mayHaveCaused(failure));
        return answers ? new CancellationException("the work was cancelled").initCause(failure) : failure;
    }

    private static List<InterruptGate> onThisThread() {
        List<InterruptGate> gates = new ArrayList<>();
        for (InterruptGate gate = INNERMOST.get(); gate != null; gate = gate.outer) {
            gates.add(gate);
        }
        return gates;
    }

    private synchronized boolean mayHaveCaused(Throwable failure) {
        Set<Throwable> faults = thrownWhileShielded;
        return delivered && (faults == null || Faults.chain(failure).noneMatch(faults::contains));
    }

    private void failedWhileShielded(Throwable failure) {
        if (thrownWhileShielded == null) {
            thrownWhileShielded = Collections.newSetFromMap(new WeakHashMap<>());
        }
        thrownWhileShielded.add(failure);
    }

    private synchronized void shield() {
        shields++;
    }

    private synchronized void unshield() {
        shields--;
        deliver();
    }

    /** Takes the gates inside this one, or null once the other work has ended. */
    private synchronized void setAside(@Nullable List<InterruptGate> inner) {
        asideWith = inner;
        deliver();
    }

    /** An interrupt that came while ours could not is somebody else's, and must not be taken back with ours. */
    private synchronized void noteOthersInterrupt() {
        flagWasSet = true;
    }

    /** The flag that this gate found set was that of a gate inside it, and is now this one's to take back. */
    private synchronized void inheritFlag() {
        flagWasSet = false;
    }

    private synchronized boolean wantsWorkBack() {
        return recalled && shields == 0 && thread != null;
    }

    private synchronized boolean wantsFlagSet() {
        return delivered && shields == 0;
    }

    private synchronized void setCancelAwaited(@Nullable Runnable cancel) {
        cancelAwaited = cancel;
    }

    private boolean deliver() {
        if (!cancelled || delivered || shields > 0 || asideWith != null || thread == null) {
            return false;
        }
        delivered = true;
        flagWasSet = thread.isInterrupted();
        thread.interrupt();
        return true;
    }
}
