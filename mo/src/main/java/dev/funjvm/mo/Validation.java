package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Combines independent checks and keeps every error, in order, where {@link Either#zip} and {@link Either#traverse}
 * stop at the first. A {@link Result} joins in through {@link Result#toEither}.
 */
public final class Validation {
    private Validation() {}

    /**
     * Runs any number of checks as flat code, and gives the value of {@code body} or all the errors.
     *
     * <pre>{@code
     * record User(String name, int age) {}
     * Either<List<String>, User> user = Validation.block(scope -> {
     *     Supplier<String> name = scope.check(Either.left("name is empty"));
     *     Supplier<Integer> age = scope.check(Either.right(15));
     *     scope.verify(age.get() >= 18, () -> "too young");
     *     return new User(name.get(), age.get());
     * });
     * user; // => Left([name is empty, too young])
     * }</pre>
     *
     * <p>Reading a value that is missing ends the block as {@link Either#block} is ended, so make the checks first, and
     * put a rule that reads values in a {@linkplain ValidationScope#section section}. The body may reach its end with
     * errors noted, so act on the value after the block, not in it. An exception propagates.
     */
    public static <L, R> Either<List<L>, R> block(Function<? super ValidationScope<L>, ? extends R> body) {
        return ValidationScope.run(body);
    }

    /**
     * Checks every element, and lists either all errors or all values.
     *
     * <pre>{@code
     * Validation.traverse(List.of(1, 2, 3), n -> n % 2 == 0 ? Either.right(n) : Either.left(n + " is odd")); // => Left([1 is odd, 3 is odd])
     * }</pre>
     */
    public static <T extends @Nullable Object, L, R> Either<List<L>, List<R>> traverse(
            Iterable<? extends T> elements, Function<? super T, ? extends Either<? extends L, ? extends R>> mapper) {
        List<L> errors = new ArrayList<>();
        List<R> values = new ArrayList<>();
        Traversals.<T, Either<? extends L, ? extends R>>firstFailure(elements, mapper, checked -> {
            checked.peekLeft(errors::add).peek(values::add);
            return false;
        });
        return errors.isEmpty()
                ? Either.right(Collections.unmodifiableList(values))
                : Either.left(Collections.unmodifiableList(errors));
    }

    /**
     * Lists either all errors or all values of checks that have been made. See also {@link #traverse}.
     *
     * <pre>{@code
     * Validation.sequence(List.of(Either.left("a"), Either.right(1), Either.left("b"))); // => Left([a, b])
     * }</pre>
     */
    public static <L, R> Either<List<L>, List<R>> sequence(
            Iterable<? extends Either<? extends L, ? extends R>> eithers) {
        return traverse(requireNonNull(eithers, "eithers is null"), Traversals::present);
    }

    /**
     * Combines the values of two checks, or lists all their errors.
     *
     * <pre>{@code
     * record User(String name, int age) {}
     * Either<String, String> name = Either.left("name is empty");
     * Either<String, Integer> age = Either.left("age is negative");
     * Validation.zip(name, age, User::new); // => Left([name is empty, age is negative])
     * Validation.zip(Either.right("Ada"), Either.right(36), User::new); // => Right(User[name=Ada, age=36])
     * }</pre>
     */
    public static <L, A, B, R> Either<List<L>, R> zip(
            Either<? extends L, ? extends A> first,
            Either<? extends L, ? extends B> second,
            BiFunction<? super A, ? super B, ? extends R> combiner) {
        requireNonNull(first, "first is null");
        requireNonNull(second, "second is null");
        requireNonNull(combiner, "combiner is null");
        return Validation.<L, Object>sequence(List.of(first, second))
                .map(valid -> combiner.apply(first.orElseThrow(), second.orElseThrow()));
    }

    /** Combines the values of three checks, or lists all their errors. */
    public static <L, A, B, C, R> Either<List<L>, R> zip(
            Either<? extends L, ? extends A> first,
            Either<? extends L, ? extends B> second,
            Either<? extends L, ? extends C> third,
            Function3<? super A, ? super B, ? super C, ? extends R> combiner) {
        requireNonNull(first, "first is null");
        requireNonNull(second, "second is null");
        requireNonNull(third, "third is null");
        requireNonNull(combiner, "combiner is null");
        return Validation.<L, Object>sequence(List.of(first, second, third))
                .map(valid -> combiner.apply(first.orElseThrow(), second.orElseThrow(), third.orElseThrow()));
    }

    /** Combines the values of four checks, or lists all their errors. */
    public static <L, A, B, C, D, R> Either<List<L>, R> zip(
            Either<? extends L, ? extends A> first,
            Either<? extends L, ? extends B> second,
            Either<? extends L, ? extends C> third,
            Either<? extends L, ? extends D> fourth,
            Function4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
        requireNonNull(first, "first is null");
        requireNonNull(second, "second is null");
        requireNonNull(third, "third is null");
        requireNonNull(fourth, "fourth is null");
        requireNonNull(combiner, "combiner is null");
        return Validation.<L, Object>sequence(List.of(first, second, third, fourth))
                .map(valid -> combiner.apply(
                        first.orElseThrow(), second.orElseThrow(), third.orElseThrow(), fourth.orElseThrow()));
    }

    /** Combines the values of five checks, or lists all their errors. For more, see {@link #block}. */
    public static <L, A, B, C, D, E, R> Either<List<L>, R> zip(
            Either<? extends L, ? extends A> first,
            Either<? extends L, ? extends B> second,
            Either<? extends L, ? extends C> third,
            Either<? extends L, ? extends D> fourth,
            Either<? extends L, ? extends E> fifth,
            Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> combiner) {
        requireNonNull(first, "first is null");
        requireNonNull(second, "second is null");
        requireNonNull(third, "third is null");
        requireNonNull(fourth, "fourth is null");
        requireNonNull(fifth, "fifth is null");
        requireNonNull(combiner, "combiner is null");
        return Validation.<L, Object>sequence(List.of(first, second, third, fourth, fifth))
                .map(valid -> combiner.apply(
                        first.orElseThrow(),
                        second.orElseThrow(),
                        third.orElseThrow(),
                        fourth.orElseThrow(),
                        fifth.orElseThrow()));
    }
}
