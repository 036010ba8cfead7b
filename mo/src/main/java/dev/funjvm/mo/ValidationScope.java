package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the errors inside {@link Validation#block}. It is valid only until that block ends, and then throws
 * {@link IllegalStateException}.
 *
 * <p>A check notes its errors and goes on. It returns its value as a supplier, whose {@code get} ends the block, or the
 * {@linkplain #section section} around it, if there is no value.
 *
 * @param <L> the type of an error
 */
public final class ValidationScope<L> {
    private final Block<Unit> block = new Block<>();
    private final Queue<L> errors = new ConcurrentLinkedQueue<>();

    private ValidationScope() {}

    static <L, R> Either<List<L>, R> run(Function<? super ValidationScope<L>, ? extends R> body) {
        requireNonNull(body, "body is null");
        ValidationScope<L> scope = new ValidationScope<>();
        Either<List<L>, R> outcome =
                scope.block.run(() -> scope.<R>completedWith(body.apply(scope)), exited -> scope.<R>failed());
        scope.block.throwCleanUpFailures();
        return outcome;
    }

    /**
     * Notes the error of {@code either}, if it has one, and goes on.
     *
     * <pre>{@code
     * Validation.block(scope -> {
     *     Supplier<Integer> width = scope.check(Either.left("no width"));
     *     Supplier<Integer> height = scope.check(Either.left("no height"));
     *     return width.get() * height.get();
     * }); // => Left([no width, no height])
     * }</pre>
     */
    @CanIgnoreReturnValue
    public <R> Supplier<R> check(Either<? extends L, R> either) {
        return checkAll(requireNonNull(either, "either is null").mapLeft(error -> List.<L>of(error)));
    }

    /**
     * Notes all errors of an inner block or of {@link Validation#traverse}, and goes on.
     *
     * <pre>{@code
     * Function<Integer, Either<String, Integer>> price = n -> n < 0 ? Either.left(n + " is negative") : Either.right(n);
     * Validation.block(scope -> {
     *     Supplier<List<Integer>> prices = scope.checkAll(Validation.traverse(List.of(-1, 2, -3), price));
     *     return prices.get().size();
     * }); // => Left([-1 is negative, -3 is negative])
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code checked} is a {@code Left} of no errors
     */
    @CanIgnoreReturnValue
    public <R> Supplier<R> checkAll(Either<? extends List<? extends L>, R> checked) {
        requireNonNull(checked, "checked is null");
        block.checkOpen();
        return checked.<Supplier<R>>fold(this::missingAfter, value -> () -> value);
    }

    /**
     * Notes the error of {@code otherwise} unless {@code condition} holds, and goes on.
     *
     * <pre>{@code
     * String password = "abc";
     * Validation.block(scope -> {
     *     scope.verify(password.length() >= 8, () -> "too short");
     *     scope.verify(password.matches(".*[0-9].*"), () -> "no digit");
     *     return password;
     * }); // => Left([too short, no digit])
     * }</pre>
     */
    public void verify(boolean condition, Supplier<? extends L> otherwise) {
        requireNonNull(otherwise, "otherwise is null");
        block.checkOpen();
        if (!condition) {
            errors.add(requireNonNull(otherwise.get(), "otherwise returned null"));
        }
    }

    /**
     * Notes the error of {@code otherwise} unless {@code condition} holds, and then ends the block or the
     * {@linkplain #section section}, for what follows depends on it.
     *
     * <pre>{@code
     * List<String> lines = List.of();
     * Validation.block(scope -> {
     *     scope.ensure(!lines.isEmpty(), () -> "no header");
     *     return lines.get(0);
     * }); // => Left([no header])
     * }</pre>
     */
    public void ensure(boolean condition, Supplier<? extends L> otherwise) {
        verify(condition, otherwise);
        if (!condition) {
            throw block.exit(Unit.INSTANCE);
        }
    }

    /**
     * Runs {@code body} now, and goes on even if that ends early. A rule over several fields belongs in one: if a field
     * has no value, the rule is skipped, and the checks after it still run.
     *
     * <pre>{@code
     * Validation.block(scope -> {
     *     Supplier<Integer> from = scope.check(Either.left("from is no number"));
     *     Supplier<Integer> to = scope.check(Either.right(5));
     *     Supplier<Integer> nights = scope.section(() -> {
     *         scope.ensure(from.get() < to.get(), () -> "the stay has no nights");
     *         return to.get() - from.get();
     *     });
     *     Supplier<Integer> guests = scope.check(Either.left("no guests"));
     *     return nights.get() * guests.get();
     * }); // => Left([from is no number, no guests])
     * }</pre>
     */
    @CanIgnoreReturnValue
    public <R extends @Nullable Object> Supplier<R> section(Supplier<? extends R> body) {
        requireNonNull(body, "body is null");
        block.checkOpen();
        return block.<Supplier<R>>runPart(
                () -> {
                    R value = body.get();
                    return () -> value;
                },
                () -> this::<R>readMissing);
    }

    private <R> Supplier<R> missingAfter(List<? extends L> found) {
        if (found.isEmpty()) {
            throw new IllegalArgumentException("checked is a Left, but its list of errors is empty");
        }
        found.forEach(error -> errors.add(requireNonNull(error, "an error is null")));
        return this::<R>readMissing;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
    private <R extends @Nullable Object> R readMissing() {
        block.checkOpen();
        throw block.exit(Unit.INSTANCE);
    }

    private <R> Either<List<L>, R> completedWith(R value) {
        return errors.isEmpty() ? Either.right(value) : failed();
    }

    private <R> Either<List<L>, R> failed() {
        return Either.left(Collections.unmodifiableList(new ArrayList<>(errors)));
    }
}
