package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Promises made of several others. */
final class Joins {
    private Joins() {}

    static <T extends @Nullable Object> Promise<List<T>> all(List<? extends Promise<? extends T>> promises) {
        if (promises.isEmpty()) {
            return Promise.ok(List.of());
        }
        Cell<List<T>> all = new Cell<>();
        AtomicInteger pending = new AtomicInteger(promises.size());
        Cell.Listener<T> countDown = (outcome, agenda) -> {
            if (outcome instanceof Outcome.Failure) {
                all.settle(outcome.skipping(), agenda);
            } else if (pending.decrementAndGet() == 0) {
                List<T> values = promises.stream().<T>map(Promise::join).toList();
                all.settle(new Outcome.Success<>(values), agenda);
            }
        };
        return following(promises, all, countDown);
    }

    static <T extends @Nullable Object> Promise<T> race(List<? extends Promise<? extends T>> promises) {
        Cell<T> first = new Cell<>();
        return Joins.<T, T>following(promises, first, first::settle);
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
        Agenda.run(agenda -> promises.forEach(promise -> cell.follow(Promise.<T>cellOf(promise), step, agenda)));
        return new Promise<>(cell);
    }
}
