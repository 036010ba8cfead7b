package dev.funjvm.lo.internal.parallel;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Calls on up to {@code limit} workers. They share out a list by index; the caller feeds them any other source. */
public record Loop(int limit, Executor executor) {
    /** A longer list may be a view that stores no elements, and {@code forEach} has no results to hold either. */
    private static final int LONGEST_COPY = 1 << 20;

    public Loop {
        Inputs.atLeast(1, limit, "limit");
        requireNonNull(executor, "executor is null");
    }

    public <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
            Iterable<? extends T> elements, ThrowingFunction<? super T, ? extends R> mapper) {
        if (elements instanceof List<? extends T> list) {
            List<T> copy = new ArrayList<>(list);
            return this.<R>times(copy.size(), index -> mapper.apply(copy.get(index)));
        }
        List<Call<T, R>> calls = new ArrayList<>();
        this.<Call<T, R>>forEach(
                Seq.<T>from(elements).<Call<T, R>>map(Call::new).peek(calls::add), call -> call.run(mapper));
        return Seq.from(calls).<R>map(Call::result).toList();
    }

    public <T extends @Nullable Object> void forEach(
            Iterable<? extends T> elements, ThrowingConsumer<? super T> action) {
        if (elements instanceof List<? extends T> list && list.size() <= LONGEST_COPY) {
            List<T> copy = new ArrayList<>(list);
            IndexLoop.run(copy.size(), limit, executor, index -> action.accept(copy.get(index)));
            return;
        }
        Seq.<T>from(elements)
                .mapConcurrentUnordered(limit, executor, element -> {
                    action.accept(element);
                    return true;
                })
                .forEach(done -> {});
    }

    @SuppressWarnings("unchecked") // Each slot is given an R.
    public <R extends @Nullable Object> List<R> times(
            int count, ThrowingFunction<? super Integer, ? extends R> mapper) {
        Results results = new Results(count);
        IndexLoop.run(count, limit, executor, index -> results.set(index, mapper.apply(index)));
        return (List<R>) Collections.unmodifiableList(Arrays.asList(results.toArray()));
    }

    /** Holds its element until it has run, and its result from then on. */
    private static final class Call<T extends @Nullable Object, R extends @Nullable Object> {
        private @Nullable Object value;

        Call(T element) {
            this.value = element;
        }

        @SuppressWarnings({"unchecked", "NullAway"})
        void run(ThrowingFunction<? super T, ? extends R> mapper) throws Exception {
            value = mapper.apply((T) value);
        }

        @SuppressWarnings({"unchecked", "NullAway"})
        R result() {
            return (R) value;
        }
    }
}
