package dev.funjvm.mo;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** A function of three arguments. */
@FunctionalInterface
public interface Function3<
        A extends @Nullable Object,
        B extends @Nullable Object,
        C extends @Nullable Object,
        R extends @Nullable Object> {
    /**
     * Computes the result for the arguments.
     *
     * <pre>{@code
     * Function3<Integer, Integer, Integer, Integer> sum = (a, b, c) -> a + b + c;
     * sum.apply(1, 2, 3); // => 6
     * }</pre>
     */
    @CanIgnoreReturnValue
    R apply(A first, B second, C third);
}
