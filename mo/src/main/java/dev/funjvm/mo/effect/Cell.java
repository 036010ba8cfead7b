package dev.funjvm.mo.effect;

import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The state of a promise: its outcome, who waits for it, and what it holds on to until then. */
final class Cell<T extends @Nullable Object> {
    /** Is told the outcome, outside any lock, and must not throw. */
    interface Listener<T extends @Nullable Object> {
        void settled(Outcome<T> outcome, Agenda agenda);
    }

    private final CompletableFuture<Outcome<T>> outcome = new CompletableFuture<>();

    // All three are guarded by this.
    private final Set<Listener<T>> listeners = new LinkedHashSet<>();
    private final List<Listener<T>> releases = new ArrayList<>();
    private int demand;

    Option<Outcome<T>> poll() {
        return outcome.isDone() ? Option.some(outcome.join()) : Option.none();
    }

    boolean isSettled() {
        return outcome.isDone();
    }

    /** Sets the outcome unless there is one, runs the callbacks, and tells whether it did. */
    boolean settle(Outcome<T> result) {
        AtomicBoolean won = new AtomicBoolean();
        Agenda.run(agenda -> won.set(settle(result, agenda)));
        return won.get();
    }

    synchronized boolean settle(Outcome<T> result, Agenda agenda) {
        if (!outcome.complete(result)) {
            return false;
        }
        // Urgent, so that a cancellation reaches the work before any callback can wait for that work to end.
        releases.forEach(release -> agenda.addUrgent(() -> release.settled(result, agenda)));
        listeners.forEach(listener -> agenda.add(() -> listener.settled(result, agenda)));
        releases.clear();
        listeners.clear();
        return true;
    }

    /** Settles with the outcome of this cell's own work. A fault that comes after a cancellation is added to it. */
    void finish(Outcome<T> result, Agenda agenda) {
        if (!settle(result, agenda) && !result.isStop()) {
            result.failure().peek(outcome.join()::suppress);
        }
    }

    synchronized void listen(Listener<T> listener, Agenda agenda) {
        if (isSettled()) {
            agenda.add(() -> listener.settled(outcome.join(), agenda));
        } else {
            listeners.add(listener);
        }
    }

    /** Lets go of something once this cell has settled, ahead of the listeners. */
    synchronized void onRelease(Listener<T> release, Agenda agenda) {
        if (isSettled()) {
            agenda.addUrgent(() -> release.settled(outcome.join(), agenda));
        } else {
            releases.add(release);
        }
    }

    /** Counts this cell among those that need {@code source}. Cancelling the last of them cancels {@code source}. */
    <S extends @Nullable Object> void need(Cell<S> source, Agenda agenda) {
        source.changeDemand(1);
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

    /** Waits for the outcome; giving up changes nothing for anybody else. */
    Outcome<T> await(Option<Duration> limit) throws InterruptedException, TimeoutException {
        changeDemand(1);
        try {
            return limit.isNone()
                    ? outcome.get()
                    : outcome.get(Timeouts.nanos(limit.orElseThrow()), TimeUnit.NANOSECONDS);
        } catch (TimeoutException unexplained) {
            throw Timeouts.expired(limit.orElseThrow());
        } catch (ExecutionException impossible) {
            throw new AssertionError("the future holds failures as values", impossible);
        } finally {
            changeDemand(-1);
        }
    }

    private synchronized int changeDemand(int change) {
        demand += change;
        return demand;
    }

    private synchronized void forget(Listener<T> listener) {
        listeners.remove(listener);
    }
}
