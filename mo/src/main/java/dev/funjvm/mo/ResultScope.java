package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.internal.Faults;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Unwraps results inside {@link Result#block}. It is valid only until that block ends. */
public final class ResultScope {
    private final Block<Exception> block = new Block<>();

    private ResultScope() {}

    static <T extends @Nullable Object> Result<T> run(ThrowingFunction<? super ResultScope, ? extends T> body) {
        requireNonNull(body, "body is null");
        ResultScope scope = new ResultScope();
        Result<T> outcome = scope.block.run(
                () -> Result.<T>of(() -> body.apply(scope)).peekErr(scope::keepWithFailure), Result::err);
        return outcome.peekErr(scope.block::addCleanUpFailuresTo);
    }

    /**
     * Returns the value of {@code result}, or ends the block with its failure.
     *
     * <pre>{@code
     * Result<Integer> failed = Result.err(new IOException("disk full"));
     * Result.block(scope -> scope.bind(Result.ok(1)) + scope.bind(failed)); // => Err(java.io.IOException: disk full)
     * }</pre>
     *
     * <p>The exit runs {@code finally} clauses, but no {@code catch (RuntimeException e)}, not even one that rolls back.
     *
     * @throws IllegalStateException if the block has ended
     */
    @CanIgnoreReturnValue
    public <T extends @Nullable Object> T bind(Result<T> result) {
        requireNonNull(result, "result is null");
        block.checkOpen();
        return result.orElseThrow(block::exit);
    }

    /**
     * Ends the block with a failure unless {@code condition} holds.
     *
     * <pre>{@code
     * Result.block(scope -> {
     *     int age = scope.bind(Result.ok(15));
     *     scope.ensure(age >= 18, () -> new Exception("too young"));
     *     return age;
     * }); // => Err(java.lang.Exception: too young)
     * }</pre>
     *
     * @throws IllegalStateException if the block has ended
     */
    public void ensure(boolean condition, Supplier<? extends Exception> otherwise) {
        requireNonNull(otherwise, "otherwise is null");
        block.checkOpen();
        if (!condition) {
            throw block.exit(requireNonNull(otherwise.get(), "otherwise returned null"));
        }
    }

    /** A {@code finally} clause that throws replaces the exit, but the block still ends with its first failure. */
    private void keepWithFailure(Exception thrown) {
        block.failure().peek(first -> Faults.suppress(first, thrown));
    }
}
