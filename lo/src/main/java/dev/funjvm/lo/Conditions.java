package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.mo.Option;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chains of conditions as expressions. Each step has an eager form, and a lazy one whose name ends in {@code Get}. */
public final class Conditions {
    private Conditions() {}

    /**
     * Starts an if/else-if chain, which yields {@code value} if {@code condition} holds.
     *
     * <pre>{@code
     * int score = 72;
     * Conditions.ifThen(score >= 90, "A").elseIf(score >= 70, "B").orElse("C"); // => "B"
     * }</pre>
     */
    public static <T extends @Nullable Object> IfChain<T> ifThen(boolean condition, T value) {
        return IfChain.<T>undecided().elseIf(condition, value);
    }

    /**
     * Like {@link #ifThen}, but computes the value only if {@code condition} holds.
     *
     * <pre>{@code
     * List<String> names = List.of();
     * Conditions.ifThenGet(!names.isEmpty(), () -> names.get(0)).orElse("nobody"); // => "nobody"
     * }</pre>
     */
    public static <T extends @Nullable Object> IfChain<T> ifThenGet(boolean condition, Supplier<? extends T> supplier) {
        return IfChain.<T>undecided().elseIfGet(condition, supplier);
    }

    /**
     * Starts a switch whose cases may be any values, compared with {@code equals}.
     *
     * <pre>{@code
     * Conditions.switchOn(List.of(0, 1))
     *         .caseOf(List.of(0, 0), "origin")
     *         .caseOf(List.of(0, 1), "north")
     *         .orElse("elsewhere"); // => "north"
     * }</pre>
     */
    public static <S extends @Nullable Object> Switch<S> switchOn(S subject) {
        return new Switch<S>(subject);
    }

    /**
     * Tries the alternatives in order until one gives a value.
     *
     * <pre>{@code
     * Conditions.<Integer>firstSome(Option::none, () -> Option.some(2), () -> Option.some(3)); // => Some(2)
     * }</pre>
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T> Option<T> firstSome(Supplier<Option<T>>... alternatives) {
        for (Supplier<Option<T>> alternative : Inputs.noNulls(alternatives, "alternatives")) {
            Option<T> answer = requireNonNull(alternative.get(), "an alternative returned null, not an Option");
            if (answer.isSome()) {
                return answer;
            }
        }
        return Option.none();
    }
}
