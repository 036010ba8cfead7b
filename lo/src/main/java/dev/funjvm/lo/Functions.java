package dev.funjvm.lo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.Memoized;
import dev.funjvm.lo.internal.Once;
import dev.funjvm.mo.Function3;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Helpers that bind, chain, remember and watch function calls. To time one, see {@link
 * dev.funjvm.lo.concurrent.Timing}.
 */
public final class Functions {
    private Functions() {}

    /**
     * Fixes the first argument of a function of two.
     *
     * <pre>{@code
     * Function<Integer, String> rule = Functions.partial("-", String::repeat);
     * rule.apply(3); // => "---"
     * }</pre>
     */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            Function<B, R> partial(A first, BiFunction<? super A, ? super B, ? extends R> function) {
        requireNonNull(function, "function is null");
        return second -> function.apply(first, second);
    }

    /**
     * Fixes the first argument of a function of three, which leaves two.
     *
     * <pre>{@code
     * BiFunction<Integer, Integer, String> part = Functions.partial2("hello", Strings::substring);
     * part.apply(1, 3); // => "ell"
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            BiFunction<B, C, R> partial2(A first, Function3<? super A, ? super B, ? super C, ? extends R> function) {
        requireNonNull(function, "function is null");
        return (second, third) -> function.apply(first, second, third);
    }

    /**
     * Passes {@code value} through the steps, from left to right.
     *
     * <pre>{@code
     * Functions.pipe(" fooBar ", String::strip, Strings::kebabCase, text -> "--" + text); // => "--foo-bar"
     * }</pre>
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> T pipe(T value, UnaryOperator<T>... steps) {
        return Lists.<UnaryOperator<T>, T>fold(
                Inputs.noNulls(steps, "steps"), value, (result, step) -> step.apply(result));
    }

    /**
     * Shows {@code value} to {@code action} and returns it, in the middle of an expression.
     *
     * <pre>{@code
     * List<Integer> log = new ArrayList<>();
     * Functions.tap(2 + 2, log::add) * 10; // => 40
     * log; // => [4]
     * }</pre>
     */
    @CanIgnoreReturnValue
    public static <T extends @Nullable Object> T tap(T value, Consumer<? super T> action) {
        requireNonNull(action, "action is null").accept(value);
        return value;
    }

    /**
     * Prints {@code value} to standard error and returns it. To print elsewhere, use {@link #tap}.
     *
     * <pre>{@code
     * Functions.debug("sum", 2 + 2) * 10; // => 40
     * }</pre>
     */
    @CanIgnoreReturnValue
    public static <T extends @Nullable Object> T debug(T value) {
        System.err.println(value);
        return value;
    }

    /** Like {@link #debug(Object)}, with {@code label} and a colon before the value. */
    @CanIgnoreReturnValue
    public static <T extends @Nullable Object> T debug(String label, T value) {
        debug(requireNonNull(label, "label is null") + ": " + value);
        return value;
    }

    /**
     * Returns a supplier that computes its value when first asked, and remembers it, even null.
     *
     * <pre>{@code
     * AtomicInteger calls = new AtomicInteger();
     * Supplier<Integer> value = Functions.lazy(calls::incrementAndGet);
     * value.get() + value.get(); // => 2
     * }</pre>
     *
     * <p>One thread computes while the others wait. A failure is not remembered, and a computation that asks for its
     * own result gets an {@link IllegalStateException}.
     */
    public static <T extends @Nullable Object> Supplier<T> lazy(Supplier<? extends T> supplier) {
        return new Once<T>(supplier);
    }

    /**
     * Returns a function that computes its result once for each argument, as {@link #lazy} does, and may call itself.
     *
     * <pre>{@code
     * AtomicInteger calls = new AtomicInteger();
     * Function<String, Integer> id = Functions.memoize(name -> calls.incrementAndGet());
     * Lists.map(List.of("a", "b", "a"), id); // => [1, 2, 1]
     * }</pre>
     *
     * <p>Threads wait only for an equal argument. Holds every result, with its argument, for as long as it lives, and
     * nothing of a call that failed.
     */
    public static <T extends @Nullable Object, R extends @Nullable Object> Function<T, R> memoize(
            Function<? super T, ? extends R> function) {
        return new Memoized<T, R>(function);
    }
}
