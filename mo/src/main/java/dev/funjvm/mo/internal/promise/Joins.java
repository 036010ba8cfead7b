package dev.funjvm.mo.internal.promise;

import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.timer.Timeouts;
import dev.funjvm.mo.internal.timer.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Promises made of others. */
public final class Joins {
    /** The failures on which {@link #firstOk} has suppressed others. One that comes again is shared, and must not grow. */
    private static final Set<Throwable> CARRIERS =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private Joins() {}

    public static <T extends @Nullable Object> Cell<List<T>> all(List<Cell<T>> cells) {
        Cell<List<T>> all = new Cell<>();
        if (cells.isEmpty()) {
            all.settle(new Outcome.Success<>(Collections.emptyList()));
        }
        AtomicInteger pending = new AtomicInteger(cells.size());
        Cell.Listener<T> countDown = (outcome, agenda) -> {
            if (outcome instanceof Outcome.Failure) {
                all.settle(outcome.skipping(), agenda);
            } else if (pending.decrementAndGet() == 0) {
                List<T> values = new ArrayList<>();
                cells.forEach(
                        cell -> values.add(cell.poll().orElseThrow().toResult().orElseThrow()));
                all.settle(new Outcome.Success<>(Collections.unmodifiableList(values)), agenda);
            }
        };
        return following(cells, all, countDown);
    }

    public static <T extends @Nullable Object> Cell<T> race(List<Cell<T>> cells) {
        Cell<T> first = new Cell<>();
        return Joins.<T, T>following(cells, first, first::settle);
    }

    public static <T extends @Nullable Object> Cell<T> firstOk(List<Cell<T>> cells) {
        Cell<T> first = new Cell<>();
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        AtomicInteger pending = new AtomicInteger(cells.size());
        Cell.Listener<T> unlessFailed = (outcome, agenda) -> {
            if (!(outcome.failure().orNull() instanceof Exception exception)) {
                first.settle(outcome, agenda);
                return;
            }
            failures.add(exception);
            if (pending.decrementAndGet() == 0) {
                Outcome<T> allFailed = new Outcome.Failure<T>(carrier(failures));
                failures.forEach(allFailed::suppress);
                first.settle(allFailed, agenda);
            }
        };
        return following(cells, first, unlessFailed);
    }

    /** Returns a cell that settles as {@code source} does, or fails if that takes too long. */
    public static <T extends @Nullable Object> Cell<T> timeout(Cell<T> source, Duration timeout) {
        Cell<T> limited = race(List.of(source));
        if (!limited.isSettled()) {
            Runnable withdraw = Timer.schedule(
                    timeout,
                    () -> limited.settle(source.poll().orElse(new Outcome.Failure<T>(Timeouts.expired(timeout)))));
            Agenda.run(agenda -> limited.onRelease((outcome, later) -> withdraw.run(), agenda));
        }
        return limited;
    }

    /** Prefers the earliest that carries nothing yet. Once all do, the first has little left to gain. */
    private static Throwable carrier(Collection<Throwable> failures) {
        for (Throwable failure : failures) {
            if (CARRIERS.add(failure)) {
                return failure;
            }
        }
        return failures.iterator().next();
    }

    private static <T extends @Nullable Object, R extends @Nullable Object> Cell<R> following(
            List<Cell<T>> sources, Cell<R> cell, Cell.Listener<T> step) {
        // One at a time, so that among settled promises the earliest in the list comes first.
        sources.forEach(source -> Agenda.run(agenda -> cell.relay(source, step, agenda)));
        return cell;
    }
}
