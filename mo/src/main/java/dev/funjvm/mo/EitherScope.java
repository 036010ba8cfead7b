package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Unwraps eithers inside {@link Either#block}. It is valid only until that block ends.
 *
 * @param <L> the type of the left value that the block may end with
 */
public final class EitherScope<L> {
    private final Block<L> block = new Block<>();

    private EitherScope() {}

    static <L, R> Either<L, R> run(Function<? super EitherScope<L>, ? extends R> body) {
        requireNonNull(body, "body is null");
        EitherScope<L> scope = new EitherScope<>();
        Either<L, R> outcome = scope.block.run(() -> Either.right(body.apply(scope)), Either::left);
        scope.block.throwCleanUpFailures();
        return outcome;
    }

    /**
     * Returns the right value of {@code either}, or ends the block with its left one.
     *
     * <pre>{@code
     * Either<String, Integer> missing = Either.left("no height");
     * Either.block(scope -> scope.bind(Either.right(4)) * scope.bind(missing)); // => Left(no height)
     * }</pre>
     *
     * <p>The exit runs {@code finally} clauses, but no {@code catch (RuntimeException e)}, not even one that rolls back.
     *
     * @throws IllegalStateException if the block has ended
     */
    @CanIgnoreReturnValue
    public <R> R bind(Either<? extends L, R> either) {
        requireNonNull(either, "either is null");
        block.checkOpen();
        return either.orElseThrow(block::exit);
    }

    /**
     * Ends the block with a left value unless {@code condition} holds.
     *
     * <pre>{@code
     * Either.block(scope -> {
     *     int age = scope.bind(Either.right(15));
     *     scope.ensure(age >= 18, () -> "too young");
     *     return age;
     * }); // => Left(too young)
     * }</pre>
     *
     * @throws IllegalStateException if the block has ended
     */
    public void ensure(boolean condition, Supplier<? extends L> otherwise) {
        requireNonNull(otherwise, "otherwise is null");
        block.checkOpen();
        if (!condition) {
            throw block.exit(requireNonNull(otherwise.get(), "otherwise returned null"));
        }
    }
}
