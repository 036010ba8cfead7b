package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Four values, any of which may be null. */
public record Tuple4<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object>(
        A first, B second, C third, D fourth) implements Serializable {
    private static final long serialVersionUID = 0;

    /**
     * Groups four values.
     *
     * <pre>{@code
     * Tuple4.of("a", 1, true, 'x'); // => (a, 1, true, x)
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            Tuple4<A, B, C, D> of(A first, B second, C third, D fourth) {
        return new Tuple4<>(first, second, third, fourth);
    }

    /**
     * Transforms the first value.
     *
     * <pre>{@code
     * Tuple4.of("a", 1, true, 'x').mapFirst(text -> text + text); // => (aa, 1, true, x)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple4<R, B, C, D> mapFirst(Function<? super A, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple4<>(mapper.apply(first), second, third, fourth);
    }

    /**
     * Transforms the second value.
     *
     * <pre>{@code
     * Tuple4.of("a", 1, true, 'x').mapSecond(n -> n + 1); // => (a, 2, true, x)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple4<A, R, C, D> mapSecond(Function<? super B, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple4<>(first, mapper.apply(second), third, fourth);
    }

    /**
     * Transforms the third value.
     *
     * <pre>{@code
     * Tuple4.of("a", 1, true, 'x').mapThird(flag -> !flag); // => (a, 1, false, x)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple4<A, B, R, D> mapThird(Function<? super C, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple4<>(first, second, mapper.apply(third), fourth);
    }

    /**
     * Transforms the fourth value.
     *
     * <pre>{@code
     * Tuple4.of("a", 1, true, 'x').mapFourth(letter -> letter + "!"); // => (a, 1, true, x!)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple4<A, B, C, R> mapFourth(Function<? super D, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple4<>(first, second, third, mapper.apply(fourth));
    }

    /**
     * Reduces the values to one, which also gives them names.
     *
     * <pre>{@code
     * Tuple4.of("a", 1, true, 'x').fold((a, b, c, d) -> a + b + c + d); // => "a1truex"
     * }</pre>
     */
    public <R extends @Nullable Object> R fold(
            Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return combiner.apply(first, second, third, fourth);
    }

    @Override
    public String toString() {
        return "(" + first + ", " + second + ", " + third + ", " + fourth + ")";
    }
}
