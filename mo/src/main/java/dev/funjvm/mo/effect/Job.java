package dev.funjvm.mo.effect;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.internal.InterruptGate;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only way in which funjvm hands work to an executor. It tells its outcome exactly once, whether the work ran, was
 * refused, was stopped before its turn, or was dropped by the executor's owner.
 */
final class Job<T extends @Nullable Object> {
    private static final ThreadLocal<@Nullable Job<?>> CURRENT = new ThreadLocal<>();

    private record Plan<T extends @Nullable Object>(Supplier<Outcome<T>> work, Consumer<Outcome<T>> onEnd) {}

    private final Executor executor;
    private final boolean needsOtherThread;
    private final Producers startersProducers = Producers.ofThisThread();
    private final InterruptGate gate = new InterruptGate();

    /** Whoever takes the plan ends the job. A job left in a queue then holds nothing of the user's. */
    private final AtomicReference<@Nullable Plan<T>> untaken;

    private volatile @Nullable Job<?> parent = CURRENT.get();
    private volatile @Nullable Thread submitting;
    private volatile @Nullable Thread runner;
    private volatile boolean queued;
    private volatile boolean ended;

    Job(Executor executor, Supplier<Outcome<T>> work, Consumer<Outcome<T>> onEnd) {
        this.needsOtherThread = executor instanceof OtherThread;
        this.executor = executor instanceof OtherThread other ? other.executor() : executor;
        this.untaken = new AtomicReference<>(new Plan<>(work, onEnd));
    }

    /** Returns the job that this thread is running. */
    static @Nullable Job<?> current() {
        return CURRENT.get();
    }

    void submit() {
        if (isProducer()) {
            startersProducers.add(this);
        }
        queued = true;
        submitting = Thread.currentThread();
        try {
            executor.execute(new Ticket());
        } catch (RuntimeException | Error refusal) {
            if (!endUnstarted(refusal)) {
                Failures.report(refusal);
            }
        } finally {
            submitting = null;
        }
    }

    /** Runs the work on this thread, unless it has started or ended. */
    void run() {
        Plan<T> plan = untaken.getAndSet(null);
        if (plan != null) {
            end(plan, gate.enter() ? work(plan) : Outcome.cancelled());
        }
    }

    /** Interrupts the work, or keeps it from starting. */
    void stop() {
        gate.cancel();
        if (isUnstarted()) {
            endUnstarted(new CancellationException("the work was cancelled before it began"));
        }
    }

    /** Called by the work once it knows that it must stop, so that no interrupt disturbs its way out. */
    void acknowledgeStop() {
        gate.close();
    }

    boolean wasStopped() {
        return gate.isCancelled();
    }

    boolean isUnstarted() {
        return untaken.get() != null;
    }

    /** Whether the executor has yet to come to this job, even if it was run elsewhere. */
    boolean isQueued() {
        return queued;
    }

    /** Whether the work is the current thread's, or waits for another thread rather than computes, sleeps or reads. */
    boolean isWaiting() {
        Thread thread = runner;
        return thread != null
                && (thread.equals(Thread.currentThread())
                        || thread.getState() == Thread.State.WAITING
                        || LockSupport.getBlocker(thread) instanceof Waiters);
    }

    boolean hasEnded() {
        return ended;
    }

    Executor executor() {
        return executor;
    }

    Producers startersProducers() {
        return startersProducers;
    }

    /** Returns the job that started this one, until this one ends. */
    @Nullable
    Job<?> parent() {
        return parent;
    }

    private boolean isProducer() {
        return needsOtherThread && Relief.isGiven(executor);
    }

    private Outcome<T> work(Plan<T> plan) {
        Job<?> outer = CURRENT.get();
        CURRENT.set(this);
        runner = Thread.currentThread();
        try {
            return plan.work().get().mapFailure(InterruptGate::interpret);
        } catch (Throwable unexpected) {
            return new Outcome.Failure<T>(unexpected);
        } finally {
            gate.leave();
            CURRENT.set(outer);
        }
    }

    @CanIgnoreReturnValue
    private boolean endUnstarted(Throwable cause) {
        Plan<T> plan = untaken.getAndSet(null);
        if (plan != null) {
            end(plan, new Outcome.Failure<T>(cause));
        }
        return plan != null;
    }

    private void end(Plan<T> plan, Outcome<T> outcome) {
        ended = true;
        parent = null;
        if (isProducer()) {
            startersProducers.remove(this);
        }
        plan.onEnd().accept(outcome);
    }

    private void takeTurn() {
        queued = false;
        if (needsOtherThread && Thread.currentThread().equals(submitting)) {
            endUnstarted(OtherThread.refusal());
        } else {
            run();
        }
    }

    /** What the executor gets: a future, so that its owner can cancel what {@code shutdownNow} hands back. */
    private final class Ticket extends FutureTask<Boolean> {
        Ticket() {
            super(Job.this::takeTurn, true);
        }

        @Override
        protected void setException(Throwable failure) {
            super.setException(failure);
            Failures.report(failure);
        }

        @Override
        protected void done() {
            if (isCancelled()) {
                queued = false;
                endUnstarted(new CancellationException("the executor's owner cancelled the work before it began"));
            }
        }
    }
}
