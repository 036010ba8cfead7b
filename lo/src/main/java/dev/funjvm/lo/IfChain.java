package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An if/else-if chain, started by {@link Conditions#ifThen}. The first condition that holds decides. It is immutable.
 *
 * @param <T> the type of the result
 */
public final class IfChain<T extends @Nullable Object> {
    private final @Nullable Supplier<T> decision;

    private IfChain(@Nullable Supplier<T> decision) {
        this.decision = decision;
    }

    static <T extends @Nullable Object> IfChain<T> undecided() {
        return new IfChain<T>(null);
    }

    /**
     * Yields {@code value} if {@code condition} is the first to hold.
     *
     * <pre>{@code
     * Conditions.ifThen(false, 1).elseIf(true, 2).orElse(3); // => 2
     * }</pre>
     */
    public IfChain<T> elseIf(boolean condition, T value) {
        return decision == null && condition ? new IfChain<T>(() -> value) : this;
    }

    /**
     * Like {@link #elseIf}, but computes the value only if {@code condition} is the first to hold.
     *
     * <pre>{@code
     * Conditions.ifThen(true, 1).elseIfGet(true, () -> Integer.parseInt("not run")).orElse(3); // => 1
     * }</pre>
     */
    public IfChain<T> elseIfGet(boolean condition, Supplier<? extends T> supplier) {
        requireNonNull(supplier, "supplier is null");
        return decision == null && condition ? elseIf(true, supplier.get()) : this;
    }

    /**
     * Ends the chain, with {@code fallback} if no condition held.
     *
     * <pre>{@code
     * Conditions.ifThen(false, 1).orElse(0); // => 0
     * }</pre>
     */
    public T orElse(T fallback) {
        return decision == null ? fallback : decision.get();
    }

    /**
     * Like {@link #orElse}, but computes the fallback only if it is needed.
     *
     * <pre>{@code
     * Conditions.ifThen(false, "cached").orElseGet(() -> "loaded"); // => "loaded"
     * }</pre>
     */
    public T orElseGet(Supplier<? extends T> fallback) {
        requireNonNull(fallback, "fallback is null");
        return decision == null ? fallback.get() : decision.get();
    }
}
