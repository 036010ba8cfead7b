package dev.funjvm.iter.internal.operator;

import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Passes a position to a callback. {@link Long#valueOf} gives a cached box for a small number and a new one otherwise,
 * and the JIT removes the new one only at a call that the cached ones do not reach.
 */
public final class Indexes {
    private static final long LAST_CACHED = 127;

    private Indexes() {}

    public static <T extends @Nullable Object, R extends @Nullable Object> R apply(
            BiFunction<? super Long, ? super T, ? extends R> mapper, long index, T element) {
        return index > LAST_CACHED ? mapper.apply(index, element) : mapper.apply(cached(index), element);
    }

    public static <T extends @Nullable Object> boolean test(
            BiPredicate<? super Long, ? super T> predicate, long index, T element) {
        return index > LAST_CACHED ? predicate.test(index, element) : predicate.test(cached(index), element);
    }

    private static Long cached(long index) {
        return index;
    }
}
