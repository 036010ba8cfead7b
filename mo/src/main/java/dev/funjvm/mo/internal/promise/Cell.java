package dev.funjvm.mo.internal.promise;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.Program;
import dev.funjvm.mo.internal.job.Handover;
import dev.funjvm.mo.internal.job.Job;
import dev.funjvm.mo.internal.timer.Timeouts;
import dev.funjvm.mo.internal.waiting.Caller;
import dev.funjvm.mo.internal.waiting.Frame;
import dev.funjvm.mo.internal.waiting.Need;
import dev.funjvm.mo.internal.waiting.Wait;
import dev.funjvm.mo.internal.waiting.Waiters;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of a promise: its outcome, who waits for it, and what it holds on to until then. */
public final class Cell<T extends @Nullable Object> extends Need {
    /** Is told the outcome, outside any lock, and must not throw. */
    interface Listener<T extends @Nullable Object> {
        void settled(Outcome<T> outcome, Agenda agenda);
    }

    private final Waiters waiters = new Waiters();
    private volatile @Nullable Outcome<T> outcome;

    // The rest is guarded by this.
    private final Set<Listener<T>> listeners = new LinkedHashSet<>();
    private final Set<Listener<T>> releases = new LinkedHashSet<>();
    private final List<Need> sources = new ArrayList<>();
    private volatile @Nullable Frame work;
    private int demand;

    public Option<Outcome<T>> poll() {
        return Option.ofNullable(outcome);
    }

    public boolean isSettled() {
        return outcome != null;
    }

    /** Starts {@code work}, which settles this cell, and is interrupted if the cell settles first. */
    public void start(Executor executor, Supplier<Outcome<T>> work) {
        requireNonNull(executor, "executor is null");
        Job<T> job = Job.<T>task(executor, work, result -> Agenda.run(agenda -> finish(result, agenda)));
        dependOn(job);
        job.submit();
    }

    public void start(Executor executor, Program<T> program) {
        start(executor, () -> program.run(this::isSettled));
    }

    /** Stops {@code job} once this cell has settled. */
    void dependOn(Job<T> job) {
        work = job.frame();
        addSource(job.frame());
        Agenda.run(agenda -> onRelease((result, later) -> job.stop(), agenda));
    }

    /** Returns a cell that settles as the one does which {@code step} makes of this one's outcome. */
    public <R extends @Nullable Object> Cell<R> then(ThrowingFunction<Outcome<T>, Cell<R>> step) {
        Cell<R> next = new Cell<>();
        Frame frame = Frame.forStep();
        Listener<T> runStep = (result, agenda) -> frame.run(() -> {
            Outcome<Cell<R>> inner = Outcome.of(() -> step.apply(result));
            if (inner instanceof Outcome.Success<Cell<R>> success) {
                next.relay(success.value(), next::settle, agenda);
            } else {
                next.finish(inner.skipping(), agenda);
            }
        });
        next.addSource(frame);
        Agenda.runOrDefer(agenda -> next.follow(this, runStep, agenda));
        return next;
    }

    /** Returns a cell that settles as this one does, once {@code cleanUp} has run. */
    public Cell<T> andFinally(ThrowingRunnable cleanUp) {
        Cell<T> next = new Cell<>();
        Frame frame = Frame.forStep();
        Listener<T> runStep = (result, agenda) -> frame.run(() -> {
            Outcome<Unit> cleaned = Outcome.cleanUp(cleanUp);
            if (next.isSettled() || !next.settle(result.after(cleaned), agenda)) {
                next.finishLate(cleaned);
            }
        });
        next.addSource(frame);
        Agenda.run(agenda -> {
            next.need(this, agenda);
            listen(runStep, agenda);
        });
        return next;
    }

    public boolean cancel() {
        return settle(Outcome.cancelled());
    }

    /** Sets the outcome unless there is one, runs the callbacks, and tells whether it did. */
    public boolean settle(Outcome<T> result) {
        AtomicBoolean won = new AtomicBoolean();
        Agenda.run(agenda -> won.set(settle(result, agenda)));
        return won.get();
    }

    synchronized boolean settle(Outcome<T> result, Agenda agenda) {
        if (isSettled()) {
            return false;
        }
        outcome = result;
        waiters.wake();
        // Urgent, so that a cancellation reaches the work before any callback can wait for that work to end.
        releases.forEach(release -> agenda.addUrgent(() -> release.settled(result, agenda)));
        listeners.forEach(listener -> agenda.add(() -> listener.settled(result, agenda)));
        releases.clear();
        listeners.clear();
        sources.clear();
        work = null;
        return true;
    }

    /** Settles with the outcome of this cell's own work, even if that comes too late. */
    private void finish(Outcome<T> result, Agenda agenda) {
        if (!settle(result, agenda)) {
            finishLate(result);
        }
    }

    /** Adds the faults of {@code result} to the outcome. Its readers may have come and gone, so it reports them too. */
    private void finishLate(Outcome<?> result) {
        Outcome<T> first = poll().orElseThrow();
        if (result.isCancelled()) {
            // An exception that seemed to answer our interrupt is not reported, but stays in sight.
            result.failure().filter(answer -> answer.getCause() != null).peek(first::suppress);
        }
        for (Throwable fault : result.faults()) {
            first.suppress(fault);
            Faults.report(fault);
        }
    }

    private synchronized void listen(Listener<T> listener, Agenda agenda) {
        if (isSettled()) {
            agenda.add(() -> listener.settled(poll().orElseThrow(), agenda));
        } else {
            listeners.add(listener);
        }
    }

    /** Runs {@code action} if this cell is or gets cancelled. */
    public void onCancel(ThrowingRunnable action) {
        Agenda.run(agenda -> onRelease(
                (result, later) -> {
                    if (result.isCancelled()) {
                        finishLate(Outcome.cleanUp(action));
                    }
                },
                agenda));
    }

    /** Lets go of something once this cell has settled, ahead of the listeners. */
    synchronized void onRelease(Listener<T> release, Agenda agenda) {
        if (isSettled()) {
            agenda.addUrgent(() -> release.settled(poll().orElseThrow(), agenda));
        } else {
            releases.add(release);
        }
    }

    /** Counts this cell among those that need {@code source}. Cancelling the last of them cancels {@code source}. */
    private <S extends @Nullable Object> void need(Cell<S> source, Agenda agenda) {
        source.changeDemand(1);
        addSource(source);
        onRelease(
                (result, later) -> {
                    if (source.changeDemand(-1) == 0 && result.isCancelled()) {
                        source.settle(result.skipping(), later);
                    }
                },
                agenda);
    }

    /** Needs {@code source}, and runs {@code step} on its outcome unless this cell has settled by then. */
    <S extends @Nullable Object> void follow(Cell<S> source, Listener<S> step, Agenda agenda) {
        Listener<S> unlessSettled = (result, later) -> {
            if (!isSettled()) {
                step.settled(result, later);
            }
        };
        need(source, agenda);
        source.listen(unlessSettled, agenda);
        onRelease((result, later) -> source.forget(unlessSettled), agenda);
    }

    /** Works as {@link #follow} for a step that runs none of the user's code, which no slow step may hold up. */
    @SuppressWarnings("UnnecessaryMethodReference") // One step may be given the same source twice.
    <S extends @Nullable Object> void relay(Cell<S> source, Listener<S> step, Agenda agenda) {
        Listener<S> distinct = step::settled;
        need(source, agenda);
        source.onRelease(distinct, agenda);
        onRelease((result, later) -> source.forget(distinct), agenda);
    }

    /** Waits for the outcome; giving up changes nothing for anybody else. */
    public Result<T> await(Option<Duration> limit) {
        return Result.of(() -> outcomeWithin(limit)).flatMap(settled -> {
            settled.failure().peek(Handover::trace);
            return settled.toResult();
        });
    }

    @Override
    protected synchronized Collection<Need> needs() {
        return List.copyOf(sources);
    }

    @Override
    protected boolean isOver() {
        return isSettled();
    }

    @Override
    protected @Nullable Caller starter() {
        Frame frame = work;
        return frame == null ? null : frame.starter();
    }

    private Outcome<T> outcomeWithin(Option<Duration> limit) throws InterruptedException, TimeoutException {
        if (!isSettled()) {
            Frame frame = work;
            if (limit.isNone() && frame != null && frame.isBeneathCurrent()) {
                throw new IllegalStateException(
                        "this work waits for a task that has lent it its thread, and cannot go on"
                                + " before it ends; give the executor more threads");
            }
            changeDemand(1);
            try {
                Agenda.catchUp();
                waiters.await(this::isSettled, limit.fold(() -> Wait.FOREVER, Timeouts::nanos), List.of(this));
            } finally {
                changeDemand(-1);
            }
        }
        Outcome<T> settled = outcome;
        if (settled != null) {
            return settled;
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        throw Timeouts.expired(limit.orElseThrow());
    }

    private void addSource(Need source) {
        synchronized (this) {
            if (isSettled()) {
                return;
            }
            sources.add(source);
        }
        nowNeeds(source);
    }

    private synchronized int changeDemand(int change) {
        demand += change;
        return demand;
    }

    private synchronized void forget(Listener<T> listener) {
        listeners.remove(listener);
        releases.remove(listener);
    }
}
