package dev.funjvm.lo;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A switch from {@link Conditions#switchOn} that awaits its first case, from which the compiler infers the type of the
 * result.
 *
 * @param <S> the type of the subject
 */
public final class Switch<S extends @Nullable Object> {
    private final S subject;

    Switch(S subject) {
        this.subject = subject;
    }

    /**
     * Yields {@code result} if the subject equals {@code candidate}.
     *
     * <pre>{@code
     * Conditions.switchOn("one").caseOf("one", 1).orElse(-1); // => 1
     * }</pre>
     */
    public <R extends @Nullable Object> SwitchChain<S, R> caseOf(S candidate, R result) {
        return new SwitchChain<S, R>(subject, IfChain.<R>undecided()).caseOf(candidate, result);
    }

    /**
     * Like {@link #caseOf}, but computes the result only on a match.
     *
     * <pre>{@code
     * Conditions.switchOn("one").caseOfGet("one", () -> 1).orElse(-1); // => 1
     * }</pre>
     */
    public <R extends @Nullable Object> SwitchChain<S, R> caseOfGet(S candidate, Supplier<? extends R> supplier) {
        return new SwitchChain<S, R>(subject, IfChain.<R>undecided()).caseOfGet(candidate, supplier);
    }
}
