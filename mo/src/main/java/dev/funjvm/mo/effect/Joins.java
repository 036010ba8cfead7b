package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Promises made of several others. */
final class Joins {
    private Joins() {}

    static <T extends @Nullable Object> Promise<List<T>> all(List<? extends Promise<? extends T>> promises) {
        if (promises.isEmpty()) {
            return Promise.ok(Collections.emptyList());
        }
        Cell<List<T>> all = new Cell<>();
        AtomicInteger pending = new AtomicInteger(promises.size());
        Cell.Listener<T> countDown = (outcome, agenda) -> {
            if (outcome instanceof Outcome.Failure) {
                all.settle(outcome.skipping(), agenda);
            } else if (pending.decrementAndGet() == 0) {
                List<T> values = new ArrayList<>();
                promises.forEach(promise -> values.add(promise.join()));
                all.settle(new Outcome.Success<>(Collections.unmodifiableList(values)), agenda);
            }
        };
        return following(promises, all, countDown);
    }

    static <T extends @Nullable Object> Promise<T> race(List<? extends Promise<? extends T>> promises) {
        Cell<T> first = new Cell<>();
        return Joins.<T, T>following(promises, first, first::settle);
    }

    static <T extends @Nullable Object> Promise<T> firstOk(List<? extends Promise<? extends T>> promises) {
        Cell<T> first = new Cell<>();
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        AtomicInteger pending = new AtomicInteger(promises.size());
        Cell.Listener<T> unlessFailed = (outcome, agenda) -> {
            if (!(outcome.failure().orNull() instanceof Exception exception)) {
                first.settle(outcome, agenda);
                return;
            }
            failures.add(exception);
            if (pending.decrementAndGet() == 0) {
                Outcome<T> allFailed = new Outcome.Failure<T>(failures.remove());
                failures.forEach(allFailed::suppress);
                first.settle(allFailed, agenda);
            }
        };
        return following(promises, first, unlessFailed);
    }

    /** Copies an argument, so that a bad element is found before anything has started. */
    static <E> List<E> listOf(Iterable<? extends E> elements, String name) {
        requireNonNull(elements, name + " is null");
        List<E> copy = new ArrayList<>();
        elements.forEach(
                element -> copy.add(requireNonNull(element, () -> name + " holds null at index " + copy.size())));
        return copy;
    }

    static <E> List<E> nonEmptyListOf(Iterable<? extends E> elements, String name) {
        List<E> copy = listOf(elements, name);
        if (copy.isEmpty()) {
            throw new IllegalArgumentException(name + " must not be empty, since a race of none would never end");
        }
        return copy;
    }

    private static <T extends @Nullable Object, R extends @Nullable Object> Promise<R> following(
            List<? extends Promise<? extends T>> promises, Cell<R> cell, Cell.Listener<T> step) {
        // One at a time, so that among settled promises the earliest in the list comes first.
        promises.forEach(promise -> Agenda.run(agenda -> cell.relay(Promise.<T>cellOf(promise), step, agenda)));
        return new Promise<>(cell);
    }
}
