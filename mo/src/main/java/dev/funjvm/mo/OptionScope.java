package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Unwraps options inside {@link Option#block}. It is valid only until that block ends. */
public final class OptionScope {
    private final Block<Unit> block = new Block<>();

    private OptionScope() {}

    static <T> Option<T> run(Function<? super OptionScope, ? extends @Nullable T> body) {
        requireNonNull(body, "body is null");
        OptionScope scope = new OptionScope();
        Option<T> outcome = scope.block.run(() -> Option.ofNullable(body.apply(scope)), absent -> Option.none());
        scope.block.throwCleanUpFailures();
        return outcome;
    }

    /**
     * Returns the value of {@code option}, or ends the block with {@code None}.
     *
     * <pre>{@code
     * Option.block(scope -> scope.bind(Option.some(1)) + scope.bind(Option.<Integer>none())); // => None
     * }</pre>
     *
     * <p>The exit runs {@code finally} clauses, but no {@code catch (RuntimeException e)}, not even one that rolls back.
     *
     * @throws IllegalStateException if the block has ended
     */
    @CanIgnoreReturnValue
    public <T> T bind(Option<T> option) {
        requireNonNull(option, "option is null");
        ensure(option.isSome());
        return option.orElseThrow();
    }

    /**
     * Ends the block with {@code None} unless {@code condition} holds.
     *
     * <pre>{@code
     * Option.block(scope -> {
     *     int age = scope.bind(Option.some(15));
     *     scope.ensure(age >= 18);
     *     return age;
     * }); // => None
     * }</pre>
     *
     * @throws IllegalStateException if the block has ended
     */
    public void ensure(boolean condition) {
        block.checkOpen();
        if (!condition) {
            throw block.exit(Unit.INSTANCE);
        }
    }
}
