package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns many values that may have failed into one list that may have. */
final class Traversals {
    private Traversals() {}

    static <T extends @Nullable Object, R> Option<List<R>> options(
            Iterable<? extends T> elements, Function<? super T, ? extends Option<? extends R>> mapper) {
        List<R> values = new ArrayList<>();
        Option<?> failure = Traversals.<T, Option<? extends R>>firstFailure(
                elements, mapper, option -> option.peek(values::add).isNone());
        return failure == null ? Option.some(Collections.unmodifiableList(values)) : Option.none();
    }

    static <T extends @Nullable Object, R extends @Nullable Object> Result<List<R>> results(
            Iterable<? extends T> elements, Function<? super T, ? extends Result<? extends R>> mapper) {
        List<R> values = new ArrayList<>();
        Result<?> failure = Traversals.<T, Result<? extends R>>firstFailure(
                elements, mapper, result -> result.peek(values::add).isErr());
        return failure instanceof Result.Err<?> err ? err.retyped() : Result.ok(Collections.unmodifiableList(values));
    }

    static <T extends @Nullable Object, L, R> Either<L, List<R>> eithers(
            Iterable<? extends T> elements, Function<? super T, ? extends Either<? extends L, ? extends R>> mapper) {
        List<R> values = new ArrayList<>();
        Either<? extends L, ?> failure = Traversals.<T, Either<? extends L, ? extends R>>firstFailure(
                elements, mapper, either -> either.peek(values::add).isLeft());
        return failure == null
                ? Either.right(Collections.unmodifiableList(values))
                : Either.left(failure.leftOption().orElseThrow());
    }

    static <T> T present(T element) {
        return requireNonNull(element, "an element is null");
    }

    /** Maps elements until one {@code fails}, and returns that one. */
    @CanIgnoreReturnValue
    static <T extends @Nullable Object, M> @Nullable M firstFailure(
            Iterable<? extends T> elements, Function<? super T, ? extends M> mapper, Predicate<M> fails) {
        requireNonNull(elements, "elements is null");
        requireNonNull(mapper, "mapper is null");
        try (Walk<T> walk = new Walk<>(elements.iterator())) {
            while (walk.iterator().hasNext()) {
                M mapped = requireNonNull(mapper.apply(walk.iterator().next()), "mapper returned null");
                if (fails.test(mapped)) {
                    return mapped;
                }
            }
            return null;
        }
    }

    /** The iterator of a lazy sequence holds what the sequence opened, and a {@code for} loop would abandon it. */
    private record Walk<T extends @Nullable Object>(Iterator<? extends T> iterator) implements AutoCloseable {
        @Override
        public void close() {
            if (iterator instanceof AutoCloseable resource) {
                Result.run(resource::close).orElseThrow();
            }
        }
    }
}
