package dev.funjvm.mo.internal.job;

import dev.funjvm.mo.internal.DefaultThreads;
import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.InterruptGate;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.waiting.Claim;
import dev.funjvm.mo.internal.waiting.Consumers;
import dev.funjvm.mo.internal.waiting.Frame;
import dev.funjvm.mo.internal.waiting.Frame.Role;
import dev.funjvm.mo.internal.waiting.Pool;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only way in which funjvm hands work to an executor. It tells its outcome exactly once, whether the work ran, was
 * refused, was stopped before its turn, or was dropped by the executor's owner.
 */
public final class Job<T extends @Nullable Object> {
    private record Plan<T extends @Nullable Object>(Supplier<Outcome<T>> work, Consumer<Outcome<T>> onEnd) {}

    /** The job's claim on a given executor. Our own has a thread for every job. */
    private record Seat(Pool pool, Claim claim) {}

    private final Executor executor;
    private final Frame frame;
    private final boolean isProducer;
    private final @Nullable Seat seat;
    private final Ticket ticket = new Ticket();
    private final InterruptGate gate = new InterruptGate();

    /** Whoever takes the plan ends the job. A job left in a queue then holds nothing of the user's. */
    private final AtomicReference<@Nullable Plan<T>> untaken;

    private volatile @Nullable Thread submitting;

    /** Work on an {@link OtherThread} is a producer for {@code consumers}; any other has the given role. */
    Job(
            Executor given,
            Role role,
            Supplier<Consumers> consumers,
            Supplier<Outcome<T>> work,
            Consumer<Outcome<T>> onEnd) {
        this.isProducer = given instanceof OtherThread;
        this.executor = given instanceof OtherThread other ? other.executor() : given;
        this.frame = isProducer ? new Frame(Role.PRODUCER, consumers.get()) : new Frame(role, null);
        this.untaken = new AtomicReference<>(new Plan<>(work, onEnd));
        Pool pool = isGiven(executor) ? Pool.of(executor) : null;
        this.seat = pool == null ? null : new Seat(pool, new Claim(pool, frame, this::runOutOfTurn));
    }

    /** Returns a job that belongs to no crew. */
    public static <T extends @Nullable Object> Job<T> task(
            Executor executor, Supplier<Outcome<T>> work, Consumer<Outcome<T>> onEnd) {
        return new Job<T>(executor, Role.TASK, () -> Consumers.ofCurrent(/* isExclusive= */ false), work, onEnd);
    }

    /** Whether {@code executor} is the user's, and may have a bound. */
    public static boolean isGiven(Executor executor) {
        return !DefaultThreads.EXECUTOR.equals(executor instanceof OtherThread other ? other.executor() : executor);
    }

    /** Hands the work to the executor, unless it was stopped. */
    public void submit() {
        if (isTaken()) {
            return;
        }
        submitting = Thread.currentThread();
        try {
            executor.execute(ticket);
        } catch (RuntimeException | Error refusal) {
            if (!endUnstarted(refusal)) {
                Faults.report(refusal);
            }
        } finally {
            submitting = null;
        }
        // Only now, so that no lender runs what the executor refuses.
        if (seat != null) {
            seat.claim().want();
        }
    }

    /** Interrupts the work, or keeps it from starting. */
    public void stop() {
        gate.cancel();
        if (!isTaken()) {
            endUnstarted(new CancellationException("the work was cancelled before it began"));
        }
    }

    public Frame frame() {
        return frame;
    }

    /** Called by the work once it knows that it must stop, so that no interrupt disturbs its way out. */
    void acknowledgeStop() {
        gate.close();
    }

    /** Whether the work has begun, or never will. */
    boolean isTaken() {
        return untaken.get() == null;
    }

    boolean wasStopped() {
        return gate.isCancelled();
    }

    /** Runs when the executor comes to this job, which may have borrowed a place by then. */
    private void takeTurn() {
        if (isProducer && Thread.currentThread().equals(submitting)) {
            endUnstarted(OtherThread.refusal());
        } else if (seat == null) {
            run();
        } else {
            Claim claim = seat.claim();
            seat.pool().occupy(() -> {
                if (claim.admit()) {
                    run();
                } else {
                    claim.standIn();
                }
            });
        }
    }

    /** Runs in a lender's place. */
    private void runOutOfTurn() {
        try {
            run();
        } catch (RuntimeException | Error unexpected) {
            Faults.report(unexpected);
        }
        // A spent ticket would take up room in a bounded queue.
        if (executor instanceof ThreadPoolExecutor pool) {
            pool.remove(ticket);
        }
    }

    /** The place is kept for {@code onEnd} too, which runs a promise's steps. */
    private void run() {
        Plan<T> plan = untaken.getAndSet(null);
        if (plan == null) {
            return;
        }
        frame.run(() -> {
            try {
                plan.onEnd().accept(gate.enter() ? work(plan) : Outcome.<T>cancelled());
            } finally {
                leaveSeat();
            }
        });
    }

    private Outcome<T> work(Plan<T> plan) {
        try {
            return plan.work().get().mapFailure(InterruptGate::interpret);
        } catch (Throwable unexpected) {
            return new Outcome.Failure<T>(unexpected);
        } finally {
            gate.leave();
        }
    }

    private void leaveSeat() {
        if (seat != null) {
            if (Thread.currentThread().isInterrupted()) {
                seat.claim().evictGuests();
            }
            seat.claim().release();
        }
    }

    private boolean endUnstarted(Throwable cause) {
        Plan<T> plan = untaken.getAndSet(null);
        if (plan != null) {
            if (seat != null) {
                seat.claim().release();
            }
            plan.onEnd().accept(new Outcome.Failure<T>(cause));
        }
        return plan != null;
    }

    /** What the executor gets: a future, so that its owner can cancel what {@code shutdownNow} hands back. */
    private final class Ticket extends FutureTask<Boolean> {
        private volatile boolean hadTurn;

        Ticket() {
            super(Job.this::takeTurn, true);
        }

        @Override
        public void run() {
            hadTurn = !isCancelled();
            super.run();
        }

        @Override
        protected void setException(Throwable failure) {
            super.setException(failure);
            Faults.report(failure);
        }

        @Override
        protected void done() {
            if (isCancelled()
                    && !endUnstarted(
                            new CancellationException("the executor's owner cancelled the work before it began"))
                    && !hadTurn
                    && seat != null) {
                seat.claim().evict();
            }
        }
    }
}
