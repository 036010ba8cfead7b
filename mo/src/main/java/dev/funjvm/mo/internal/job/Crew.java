package dev.funjvm.mo.internal.job;

import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.InterruptGate;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.timer.Timer;
import dev.funjvm.mo.internal.waiting.Caller;
import dev.funjvm.mo.internal.waiting.Consumers;
import dev.funjvm.mo.internal.waiting.Frame;
import dev.funjvm.mo.internal.waiting.Frame.Role;
import dev.funjvm.mo.internal.waiting.Need;
import dev.funjvm.mo.internal.waiting.Wait;
import dev.funjvm.mo.internal.waiting.Waiters;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Jobs that fail together, and the owner who waits for them: the state behind workers and task scopes. */
public final class Crew extends Need {
    /**
     * An interrupt closes a channel that the thread is reading, so an owner that is expected back is only recalled. But
     * nothing else ends a wait that is not ours, so one that stays away for this long is interrupted after all.
     */
    private static final Duration GRACE = Duration.ofMillis(500);

    private final Executor executor;
    private final Role role;
    private final Waiters owner = new Waiters();
    private final List<Crew> asNeeds = List.of(this);

    // The rest is guarded by this; the volatile ones may be read without it.
    private final Map<Frame, Job<?>> unfinished = new LinkedHashMap<>();
    private volatile @Nullable Consumers consumers;
    private volatile @Nullable Caller starter;
    private volatile @Nullable InterruptGate ownersGate;
    private volatile boolean ownerComesBack;
    private volatile Runnable withdrawInterrupt = () -> {};
    private @Nullable Throwable failure;
    private boolean ended;
    private volatile boolean cancelled;
    private volatile boolean idle = true;

    public Crew(Executor executor, Role role) {
        this.executor = executor;
        this.role = role;
    }

    /** Adds a job, for the caller to submit. {@code onEnd} runs before the job counts as finished. */
    public <T extends @Nullable Object> Job<T> add(Supplier<Outcome<T>> work, BiConsumer<Job<T>, Outcome<T>> onEnd) {
        Member<T> member = new Member<>(work, onEnd);
        Frame frame = member.job.frame();
        synchronized (this) {
            if (ended) {
                throw new IllegalStateException("no work can be started here any more: its scope has ended");
            }
            unfinished.put(frame, member.job);
            starter = frame.starter();
            idle = false;
        }
        nowNeeds(frame);
        if (cancelled) {
            member.job.stop();
        }
        return member.job;
    }

    /** Keeps {@code cause} for the owner, as the first failure or suppressed on it, and cancels the jobs. */
    public void fail(Throwable cause) {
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
            jobs = new ArrayList<>(unfinished.values());
            gate = ownersGate;
        }
        if (gate != null && ownerComesBack) {
            gate.recall();
            withdrawInterrupt = Timer.schedule(GRACE, gate::cancel);
        } else if (gate != null) {
            gate.cancel();
        }
        // Last first, so that a thread freed by one cancellation does not pick up a job that is still queued.
        Collections.reverse(jobs);
        jobs.forEach(Job::stop);
        owner.wake();
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Called by a job that has seen the cancellation, so that no interrupt disturbs its way out. */
    public void acknowledgeCancel() {
        Job<?> job;
        synchronized (this) {
            job = unfinished.get(Frame.current());
        }
        if (job != null) {
            job.acknowledgeStop();
        }
    }

    /** Notes who the owner is now. Producers depend on each thread that has acted as their owner. */
    public void noteOwner() {
        Consumers served = consumers;
        if (served != null) {
            served.addCurrent();
        }
    }

    public void wakeOwner() {
        owner.wake();
    }

    /** Runs {@code body} on the owner's thread, where a job's failure interrupts it. Either's failure ends the crew. */
    public <T extends @Nullable Object> T attend(Supplier<T> body) {
        InterruptGate gate = new InterruptGate(() -> fail(new CancellationException("the owner was cancelled")));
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

    /** Runs a part of {@link #attend}'s body that no job's failure may interrupt. From then on it is expected back. */
    public <T extends @Nullable Object> T shielded(Supplier<T> action) {
        InterruptGate gate = ownersGate;
        if (gate == null) {
            return action.get();
        }
        if (!ownerComesBack) {
            ownerComesBack = true;
        }
        return gate.<T>shielded(() -> {
            closeIfCancelled();
            T value = action.get();
            closeIfCancelled();
            return value;
        });
    }

    /** Parks the owner as {@link Waiters#await} does, but no longer than until the jobs are cancelled. */
    public void park(BooleanSupplier condition) {
        BooleanSupplier over = () -> condition.getAsBoolean() || cancelled;
        if (executor instanceof OtherThread && !over.getAsBoolean() && isBeneathOwner()) {
            throw OtherThread.refusal();
        }
        try {
            InterruptGate.awaiting(this::cancel, () -> owner.await(over, Wait.FOREVER, asNeeds));
        } catch (CancellationException recalled) {
            endUnlessFirst(recalled, List.of());
            throw recalled;
        }
    }

    /** Ends the crew because its owner is interrupted, and returns what to throw unless a job had failed before. */
    public RuntimeException interrupted() {
        RuntimeException stop = Handover.unchecked(new InterruptedException("interrupted while waiting for workers"));
        endUnlessFirst(stop, cancelled ? List.of() : List.of(stop));
        return stop;
    }

    /** Waits until no job is left, and ends the crew. */
    public void join() {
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
    public void close() {
        Throwable first = end();
        if (first != null) {
            throw Handover.rethrown(first);
        }
    }

    @Override
    protected synchronized Collection<Frame> needs() {
        return List.copyOf(unfinished.keySet());
    }

    @Override
    protected boolean isOver() {
        return false;
    }

    @Override
    protected @Nullable Caller starter() {
        return starter;
    }

    private boolean isBeneathOwner() {
        return Frame.current() != null && needs().stream().anyMatch(Frame::isBeneathCurrent);
    }

    private synchronized Consumers consumers() {
        Consumers served = consumers == null ? Consumers.ofCurrent(/* isExclusive= */ true) : consumers;
        consumers = served;
        return served;
    }

    /** Ends the crew after the owner's own {@code thrown}, and throws a job's failure if that came first. */
    @SuppressWarnings("ReferenceEquality")
    private void endUnlessFirst(Throwable thrown, List<Throwable> faults) {
        faults.forEach(this::fail);
        Throwable first = end();
        if (first != null && first != thrown) {
            throw Handover.rethrown(first);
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
        while (!endIfIdle()) {
            owner.awaitUninterruptibly(() -> idle, asNeeds);
        }
        withdrawInterrupt.run();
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
            unfinished.remove(job.frame());
            idle = unfinished.isEmpty();
        }
        if (idle) {
            owner.wake();
        }
    }

    private final class Member<T extends @Nullable Object> {
        private final BiConsumer<Job<T>, Outcome<T>> onEnd;
        private final Job<T> job;

        Member(Supplier<Outcome<T>> work, BiConsumer<Job<T>, Outcome<T>> onEnd) {
            this.onEnd = onEnd;
            this.job = new Job<T>(
                    executor,
                    role,
                    Crew.this::consumers,
                    () -> cancelled ? Outcome.<T>cancelled() : work.get(),
                    this::ended);
        }

        private void ended(Outcome<T> outcome) {
            try {
                if (cancelled || job.wasStopped()) {
                    outcome.faults().forEach(Crew.this::fail);
                } else {
                    outcome.failure().peek(Crew.this::fail);
                }
                onEnd.accept(job, outcome);
            } finally {
                remove(job);
            }
        }
    }
}
