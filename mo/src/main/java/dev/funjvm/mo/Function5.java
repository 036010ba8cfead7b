package dev.funjvm.mo;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** A function of five arguments. */
@FunctionalInterface
public interface Function5<
        A extends @Nullable Object,
        B extends @Nullable Object,
        C extends @Nullable Object,
        D extends @Nullable Object,
        E extends @Nullable Object,
        R extends @Nullable Object> {
    /**
     * Computes the result for the arguments.
     *
     * <pre>{@code
     * Function5<Integer, Integer, Integer, Integer, Integer, Integer> sum = (a, b, c, d, e) -> a + b + c + d + e;
     * sum.apply(1, 2, 3, 4, 5); // => 15
     * }</pre>
     */
    @CanIgnoreReturnValue
    R apply(A first, B second, C third, D fourth, E fifth);
}
