package dev.funjvm.mo;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Two values, either of which may be null. */
public record Tuple2<A extends @Nullable Object, B extends @Nullable Object>(A first, B second)
        implements Serializable {
    /**
     * Pairs two values.
     *
     * <pre>{@code
     * Tuple2.of("a", 1); // => (a, 1)
     * }</pre>
     */
    public static <A extends @Nullable Object, B extends @Nullable Object> Tuple2<A, B> of(A first, B second) {
        return new Tuple2<>(first, second);
    }

    @Override
    public String toString() {
        return "(" + first + ", " + second + ")";
    }
}
