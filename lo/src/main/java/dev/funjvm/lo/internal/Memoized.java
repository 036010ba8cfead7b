package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each argument a {@link Once} of its own, computed outside the map so that the function may call itself. */
public final class Memoized<A extends @Nullable Object, R extends @Nullable Object> implements Function<A, R> {
    private static final Object NULL_KEY = new Object();

    private final Function<? super A, ? extends R> function;
    private final ConcurrentMap<Object, Once<R>> results = new ConcurrentHashMap<>();

    public Memoized(Function<? super A, ? extends R> function) {
        this.function = requireNonNull(function, "function is null");
    }

    @Override
    public R apply(A argument) {
        return results.computeIfAbsent(argument == null ? NULL_KEY : argument, key -> new Call(key, argument).result)
                .get();
    }

    /** Leaves the map when it fails, so that nothing is kept for its argument. */
    private final class Call {
        final Once<R> result = new Once<R>(this::compute);

        private final Object key;
        private final A argument;

        Call(Object key, A argument) {
            this.key = key;
            this.argument = argument;
        }

        /** A thread that waited out a failure puts this call back, or follows the one that has taken its place. */
        private R compute() {
            Once<R> current = results.computeIfAbsent(key, absent -> result);
            if (current != result) {
                return current.get();
            }
            try {
                return function.apply(argument);
            } catch (Throwable failure) {
                results.remove(key);
                throw failure;
            }
        }
    }
}
