package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Three values, any of which may be null. */
public record Tuple3<A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>(
        A first, B second, C third) implements Serializable {
    private static final long serialVersionUID = 0;

    /**
     * Groups three values.
     *
     * <pre>{@code
     * Tuple3.of("a", 1, true); // => (a, 1, true)
     * }</pre>
     */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            Tuple3<A, B, C> of(A first, B second, C third) {
        return new Tuple3<>(first, second, third);
    }

    /**
     * Transforms the first value.
     *
     * <pre>{@code
     * Tuple3.of("a", 1, true).mapFirst(text -> text + text); // => (aa, 1, true)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple3<R, B, C> mapFirst(Function<? super A, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple3<>(mapper.apply(first), second, third);
    }

    /**
     * Transforms the second value.
     *
     * <pre>{@code
     * Tuple3.of("a", 1, true).mapSecond(n -> n + 1); // => (a, 2, true)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple3<A, R, C> mapSecond(Function<? super B, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple3<>(first, mapper.apply(second), third);
    }

    /**
     * Transforms the third value.
     *
     * <pre>{@code
     * Tuple3.of("a", 1, true).mapThird(flag -> !flag); // => (a, 1, false)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple3<A, B, R> mapThird(Function<? super C, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple3<>(first, second, mapper.apply(third));
    }

    /**
     * Reduces the values to one, which also gives them names.
     *
     * <pre>{@code
     * Tuple3.of("a", 1, true).fold((a, b, c) -> a + b + c); // => "a1true"
     * }</pre>
     */
    public <R extends @Nullable Object> R fold(Function3<? super A, ? super B, ? super C, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return combiner.apply(first, second, third);
    }

    @Override
    public String toString() {
        return "(" + first + ", " + second + ", " + third + ")";
    }
}
