package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of a promise: its outcome, who waits for it, and what it holds on to until then. */
final class Cell<T extends @Nullable Object> {
    /** Is told the outcome, outside any lock, and must not throw. */
    interface Listener<T extends @Nullable Object> {
        void settled(Outcome<T> outcome, Agenda agenda);
    }

    private final Waiters waiters = new Waiters();
    private volatile @Nullable Outcome<T> outcome;

    // The rest is guarded by this.
    private final Set<Listener<T>> listeners = new LinkedHashSet<>();
    private final Set<Listener<T>> releases = new LinkedHashSet<>();
    private final List<Cell<?>> sources = new ArrayList<>();
    private List<Supplier<@Nullable Job<?>>> heldUp = List.of();
    private int demand;

    Option<Outcome<T>> poll() {
        return Option.ofNullable(outcome);
    }

    boolean isSettled() {
        return outcome != null;
    }

    /** Starts {@code work}, which settles this cell, and is interrupted if the cell settles first. */
    Cell<T> start(Executor executor, Supplier<Outcome<T>> work) {
        requireNonNull(executor, "executor is null");
        Job<T> job = new Job<T>(executor, work, result -> Agenda.run(agenda -> finish(result, agenda)));
        dependOn(job, List.of(() -> Relief.isHeldUp(job) ? job : null));
        job.submit();
        return this;
    }

    /** Stops {@code job} once this cell has settled. For {@code heldUp}, see {@link Relief}. */
    void dependOn(Job<T> job, List<Supplier<@Nullable Job<?>>> heldUp) {
        synchronized (this) {
            this.heldUp = isSettled() ? List.of() : heldUp;
        }
        Agenda.run(agenda -> onRelease((result, later) -> job.stop(), agenda));
    }

    /** Sets the outcome unless there is one, runs the callbacks, and tells whether it did. */
    @CanIgnoreReturnValue
    boolean settle(Outcome<T> result) {
        AtomicBoolean won = new AtomicBoolean();
        Agenda.run(agenda -> won.set(settle(result, agenda)));
        return won.get();
    }

    @CanIgnoreReturnValue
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
        heldUp = List.of();
        return true;
    }

    /** Settles with the outcome of this cell's own work, even if that comes too late. */
    void finish(Outcome<T> result, Agenda agenda) {
        if (!settle(result, agenda)) {
            finishLate(result);
        }
    }

    /** Adds the faults of {@code result} to the outcome. Its readers may have come and gone, so it reports them too. */
    void finishLate(Outcome<?> result) {
        Outcome<T> first = poll().orElseThrow();
        if (result.isCancelled()) {
            // An exception that seemed to answer our interrupt is not reported, but stays in sight.
            result.failure().filter(answer -> answer.getCause() != null).peek(first::suppress);
        }
        for (Throwable fault : result.faults()) {
            first.suppress(fault);
            Failures.report(fault);
        }
    }

    synchronized void listen(Listener<T> listener, Agenda agenda) {
        if (isSettled()) {
            agenda.add(() -> listener.settled(poll().orElseThrow(), agenda));
        } else {
            listeners.add(listener);
        }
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
    <S extends @Nullable Object> void need(Cell<S> source, Agenda agenda) {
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
    Outcome<T> await(Option<Duration> limit) throws InterruptedException, TimeoutException {
        if (!isSettled()) {
            changeDemand(1);
            try {
                Agenda.catchUp();
                waiters.await(this::isSettled, limit.fold(() -> Waiters.FOREVER, Timeouts::nanos), this::findHeldUp);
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

    /** Searches this cell and all that it needs. A search that many of them share runs once. */
    private @Nullable Job<?> findHeldUp() {
        Set<Cell<?>> seen = new HashSet<>();
        Set<Supplier<@Nullable Job<?>>> searches = new LinkedHashSet<>();
        Deque<Cell<?>> unvisited = new ArrayDeque<>(List.of(this));
        for (Cell<?> cell = unvisited.poll(); cell != null; cell = unvisited.poll()) {
            if (seen.add(cell)) {
                searches.addAll(cell.visit(unvisited));
            }
        }
        for (Supplier<@Nullable Job<?>> search : searches) {
            Job<?> job = search.get();
            if (job != null) {
                return job;
            }
        }
        return null;
    }

    private synchronized List<Supplier<@Nullable Job<?>>> visit(Deque<Cell<?>> unvisited) {
        unvisited.addAll(sources);
        return heldUp;
    }

    private synchronized void addSource(Cell<?> source) {
        if (!isSettled()) {
            sources.add(source);
        }
    }

    @CanIgnoreReturnValue
    private synchronized int changeDemand(int change) {
        demand += change;
        return demand;
    }

    private synchronized void forget(Listener<T> listener) {
        listeners.remove(listener);
        releases.remove(listener);
    }
}
