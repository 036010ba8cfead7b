package dev.funjvm.mo.effect;

import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.InterruptGate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Jobs that fail together, and the owner who waits for them: the state behind {@link Workers} and {@link TaskScope}. */
final class Crew {
    final Waiters owner = new Waiters();

    // All are guarded by this; the volatile ones may be read without it.
    private final Set<Job<?>> unfinished = new LinkedHashSet<>();
    private volatile @Nullable InterruptGate ownersGate;
    private @Nullable Throwable failure;
    private boolean ended;
    private volatile boolean cancelled;
    private volatile boolean idle = true;

    /** Adds a job, for the caller to submit. {@code onEnd} runs before the job counts as finished. */
    <T extends @Nullable Object> Job<T> add(Executor executor, Supplier<Outcome<T>> work, Consumer<Outcome<T>> onEnd) {
        Member<T> member = new Member<>(executor, work, onEnd);
        synchronized (this) {
            if (ended) {
                throw new IllegalStateException("no work can be started here any more: its scope has ended");
            }
            unfinished.add(member.job);
            idle = false;
        }
        if (cancelled) {
            member.job.stop();
        }
        return member.job;
    }

    /** Keeps {@code cause} for the owner, as the first failure or suppressed on it, and cancels the jobs. */
    void fail(Throwable cause) {
        synchronized (this) {
            if (ended) {
                return;
            }
            if (failure == null) {
                failure = cause;
            } else {
                Faults.suppress(failure, cause);
            }
        }
        cancel();
    }

    void cancel() {
        List<Job<?>> jobs;
        InterruptGate gate;
        synchronized (this) {
            if (cancelled) {
                return;
            }
            cancelled = true;
            jobs = new ArrayList<>(unfinished);
            gate = ownersGate;
        }
        if (gate != null) {
            gate.cancel();
        }
        // Last first, so that a thread freed by one cancellation does not pick up a job that is still queued.
        Collections.reverse(jobs);
        jobs.forEach(Job::stop);
        owner.wake();
    }

    boolean isCancelled() {
        return cancelled;
    }

    synchronized boolean includes(@Nullable Job<?> job) {
        return unfinished.contains(job);
    }

    /** Runs {@code body} on the owner's thread, where a job's failure interrupts it. Either's failure ends the crew. */
    <T extends @Nullable Object> T attend(Supplier<T> body) {
        InterruptGate gate = new InterruptGate();
        gate.enter();
        setOwnersGate(gate);
        T value;
        try {
            value = body.get();
        } catch (Throwable thrown) {
            Throwable meant = InterruptGate.interpret(thrown);
            setOwnersGate(null);
            gate.leave();
            endUnlessFirst(thrown, cancelled ? Faults.in(meant) : List.of(thrown));
            throw thrown;
        }
        setOwnersGate(null);
        gate.leave();
        closeIfCancelled();
        return value;
    }

    /** Runs a part of {@link #attend}'s body that no job's failure may interrupt. */
    <T extends @Nullable Object> T shielded(Supplier<T> action) {
        InterruptGate gate = ownersGate;
        if (gate == null) {
            return action.get();
        }
        return gate.<T>shielded(() -> {
            closeIfCancelled();
            T value = action.get();
            closeIfCancelled();
            return value;
        });
    }

    /** Parks the owner as {@link Waiters#await} does, but no longer than until the jobs are cancelled. */
    void park(BooleanSupplier condition) {
        BooleanSupplier over = () -> condition.getAsBoolean() || cancelled;
        InterruptGate.awaiting(this::cancel, () -> owner.await(over, Waiters.FOREVER, this::heldUp));
    }

    /** Ends the crew because its owner is interrupted, and returns what to throw unless a job had failed before. */
    RuntimeException interrupted() {
        RuntimeException stop = Failures.fromWorker(new InterruptedException("interrupted while waiting for workers"));
        endUnlessFirst(stop, List.of(stop));
        return stop;
    }

    /** Waits until no job is left, and ends the crew. */
    void join() {
        while (!cancelled && !endIfIdle()) {
            park(() -> idle);
            // Even if no job is left: whoever interrupted this thread may have cancelled them too.
            if (Thread.currentThread().isInterrupted()) {
                throw interrupted();
            }
        }
        close();
    }

    /** Cancels the jobs, waits for them, and throws their failure unless it was thrown before. */
    void close() {
        Throwable first = end();
        if (first != null) {
            throw Failures.fromWorker(first);
        }
    }

    synchronized @Nullable Job<?> heldUp() {
        return unfinished.stream().filter(Relief::isHeldUp).findFirst().orElse(null);
    }

    /** Ends the crew after the owner's own {@code thrown}, and throws a job's failure if that came first. */
    @SuppressWarnings("ReferenceEquality")
    private void endUnlessFirst(Throwable thrown, List<Throwable> faults) {
        faults.forEach(this::fail);
        Throwable first = end();
        if (first != null && first != thrown) {
            throw Failures.fromWorker(first);
        }
    }

    private void closeIfCancelled() {
        if (cancelled) {
            close();
        }
    }

    private @Nullable Throwable end() {
        InterruptGate gate = ownersGate;
        if (gate != null) {
            gate.close();
        }
        cancel();
        boolean interrupted = false;
        while (!endIfIdle()) {
            interrupted |= Thread.interrupted();
            owner.await(() -> idle, Waiters.FOREVER, () -> null);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            Throwable first = failure;
            failure = null;
            return first;
        }
    }

    private synchronized boolean endIfIdle() {
        ended |= idle;
        return idle;
    }

    private void setOwnersGate(@Nullable InterruptGate gate) {
        synchronized (this) {
            ownersGate = gate;
        }
        if (gate != null && cancelled) {
            gate.cancel();
        }
    }

    private void remove(Job<?> job) {
        synchronized (this) {
            unfinished.remove(job);
            idle = unfinished.isEmpty();
        }
        if (idle) {
            owner.wake();
        }
    }

    private final class Member<T extends @Nullable Object> {
        private final Consumer<Outcome<T>> onEnd;
        private final Job<T> job;

        Member(Executor executor, Supplier<Outcome<T>> work, Consumer<Outcome<T>> onEnd) {
            this.onEnd = onEnd;
            this.job = new Job<T>(executor, () -> cancelled ? Outcome.<T>cancelled() : work.get(), this::ended);
        }

        private void ended(Outcome<T> outcome) {
            try {
                if (cancelled || job.wasStopped()) {
                    outcome.faults().forEach(Crew.this::fail);
                } else {
                    outcome.failure().peek(Crew.this::fail);
                }
                onEnd.accept(outcome);
            } finally {
                remove(job);
            }
        }
    }
}
