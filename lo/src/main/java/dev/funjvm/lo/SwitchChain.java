package dev.funjvm.lo;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Switch} with at least one case. The first case that matches decides. It is immutable.
 *
 * @param <S> the type of the subject
 * @param <R> the type of the result
 */
public final class SwitchChain<S extends @Nullable Object, R extends @Nullable Object> {
    private final S subject;
    private final IfChain<R> cases;

    SwitchChain(S subject, IfChain<R> cases) {
        this.subject = subject;
        this.cases = cases;
    }

    /**
     * Yields {@code result} if {@code candidate} is the first to equal the subject.
     *
     * <pre>{@code
     * Conditions.switchOn(2).caseOf(1, "one").caseOf(2, "two").orElse("many"); // => "two"
     * }</pre>
     */
    public SwitchChain<S, R> caseOf(S candidate, R result) {
        return new SwitchChain<S, R>(subject, cases.elseIf(Objects.equals(subject, candidate), result));
    }

    /**
     * Like {@link #caseOf}, but computes the result only if this case decides.
     *
     * <pre>{@code
     * Conditions.switchOn(2).caseOf(1, "one").caseOfGet(2, () -> "two").orElse("many"); // => "two"
     * }</pre>
     */
    public SwitchChain<S, R> caseOfGet(S candidate, Supplier<? extends R> supplier) {
        return new SwitchChain<S, R>(subject, cases.elseIfGet(Objects.equals(subject, candidate), supplier));
    }

    /**
     * Ends the switch, with {@code fallback} if no case matched.
     *
     * <pre>{@code
     * Conditions.switchOn(7).caseOf(1, "one").orElse("many"); // => "many"
     * }</pre>
     */
    public R orElse(R fallback) {
        return cases.orElse(fallback);
    }

    /**
     * Like {@link #orElse}, but computes the fallback only if it is needed.
     *
     * <pre>{@code
     * Conditions.switchOn(7).caseOf(1, "one").orElseGet(() -> "many"); // => "many"
     * }</pre>
     */
    public R orElseGet(Supplier<? extends R> fallback) {
        return cases.orElseGet(fallback);
    }
}
