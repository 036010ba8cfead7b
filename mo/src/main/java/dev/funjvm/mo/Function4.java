package dev.funjvm.mo;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** A function of four arguments. */
@FunctionalInterface
public interface Function4<
        A extends @Nullable Object,
        B extends @Nullable Object,
        C extends @Nullable Object,
        D extends @Nullable Object,
        R extends @Nullable Object> {
    /**
     * Computes the result for the arguments.
     *
     * <pre>{@code
     * Function4<Integer, Integer, Integer, Integer, Integer> sum = (a, b, c, d) -> a + b + c + d;
     * sum.apply(1, 2, 3, 4); // => 10
     * }</pre>
     */
    @CanIgnoreReturnValue
    R apply(A first, B second, C third, D fourth);
}
