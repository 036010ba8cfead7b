package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Five values, any of which may be null. */
public record Tuple5<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object,
                E extends @Nullable Object>(
        A first, B second, C third, D fourth, E fifth) implements Serializable {
    private static final long serialVersionUID = 0;

    /**
     * Groups five values.
     *
     * <pre>{@code
     * Tuple5.of("a", 1, true, 'x', 2.5); // => (a, 1, true, x, 2.5)
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object>
            Tuple5<A, B, C, D, E> of(A first, B second, C third, D fourth, E fifth) {
        return new Tuple5<>(first, second, third, fourth, fifth);
    }

    /**
     * Transforms the first value.
     *
     * <pre>{@code
     * Tuple5.of("a", 1, true, 'x', 2.5).mapFirst(text -> text + text); // => (aa, 1, true, x, 2.5)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple5<R, B, C, D, E> mapFirst(Function<? super A, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple5<>(mapper.apply(first), second, third, fourth, fifth);
    }

    /**
     * Transforms the second value.
     *
     * <pre>{@code
     * Tuple5.of("a", 1, true, 'x', 2.5).mapSecond(n -> n + 1); // => (a, 2, true, x, 2.5)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple5<A, R, C, D, E> mapSecond(Function<? super B, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple5<>(first, mapper.apply(second), third, fourth, fifth);
    }

    /**
     * Transforms the third value.
     *
     * <pre>{@code
     * Tuple5.of("a", 1, true, 'x', 2.5).mapThird(flag -> !flag); // => (a, 1, false, x, 2.5)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple5<A, B, R, D, E> mapThird(Function<? super C, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple5<>(first, second, mapper.apply(third), fourth, fifth);
    }

    /**
     * Transforms the fourth value.
     *
     * <pre>{@code
     * Tuple5.of("a", 1, true, 'x', 2.5).mapFourth(letter -> letter + "!"); // => (a, 1, true, x!, 2.5)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple5<A, B, C, R, E> mapFourth(Function<? super D, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple5<>(first, second, third, mapper.apply(fourth), fifth);
    }

    /**
     * Transforms the fifth value.
     *
     * <pre>{@code
     * Tuple5.of("a", 1, true, 'x', 2.5).mapFifth(Math::floor); // => (a, 1, true, x, 2.0)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple5<A, B, C, D, R> mapFifth(Function<? super E, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple5<>(first, second, third, fourth, mapper.apply(fifth));
    }

    /**
     * Reduces the values to one, which also gives them names.
     *
     * <pre>{@code
     * Tuple5.of("a", 1, true, 'x', 2.5).fold((a, b, c, d, e) -> a + b + c + d + e); // => "a1truex2.5"
     * }</pre>
     */
    public <R extends @Nullable Object> R fold(
            Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return combiner.apply(first, second, third, fourth, fifth);
    }

    @Override
    public String toString() {
        return "(" + first + ", " + second + ", " + third + ", " + fourth + ", " + fifth + ")";
    }
}
