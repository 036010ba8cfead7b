package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Two values, either of which may be null. */
public record Tuple2<A extends @Nullable Object, B extends @Nullable Object>(A first, B second)
        implements Serializable {
    private static final long serialVersionUID = 0;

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

    /**
     * Copies the key and the value of a map entry.
     *
     * <pre>{@code
     * Tuple2.from(Map.entry("a", 1)); // => (a, 1)
     * }</pre>
     */
    public static <A extends @Nullable Object, B extends @Nullable Object> Tuple2<A, B> from(
            Map.Entry<? extends A, ? extends B> entry) {
        requireNonNull(entry, "entry is null");
        return new Tuple2<>(entry.getKey(), entry.getValue());
    }

    /**
     * Converts to an unmodifiable map entry.
     *
     * <pre>{@code
     * Tuple2.of("a", 1).toEntry(); // => a=1
     * }</pre>
     */
    public Map.Entry<A, B> toEntry() {
        return new SimpleImmutableEntry<>(first, second);
    }

    /**
     * Exchanges the values.
     *
     * <pre>{@code
     * Tuple2.of("a", 1).swap(); // => (1, a)
     * }</pre>
     */
    public Tuple2<B, A> swap() {
        return new Tuple2<>(second, first);
    }

    /**
     * Transforms the first value.
     *
     * <pre>{@code
     * Tuple2.of("a", 1).mapFirst(text -> text + text); // => (aa, 1)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple2<R, B> mapFirst(Function<? super A, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple2<>(mapper.apply(first), second);
    }

    /**
     * Transforms the second value.
     *
     * <pre>{@code
     * Tuple2.of("a", 1).mapSecond(n -> n + 1); // => (a, 2)
     * }</pre>
     */
    public <R extends @Nullable Object> Tuple2<A, R> mapSecond(Function<? super B, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new Tuple2<>(first, mapper.apply(second));
    }

    /**
     * Reduces the values to one, which also gives them names.
     *
     * <pre>{@code
     * Tuple2.of("a", 1).fold((a, b) -> a + b); // => "a1"
     * }</pre>
     */
    public <R extends @Nullable Object> R fold(BiFunction<? super A, ? super B, ? extends R> combiner) {
        requireNonNull(combiner, "combiner is null");
        return combiner.apply(first, second);
    }

    @Override
    public String toString() {
        return "(" + first + ", " + second + ")";
    }
}
