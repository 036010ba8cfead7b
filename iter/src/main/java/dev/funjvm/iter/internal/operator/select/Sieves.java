package dev.funjvm.iter.internal.operator.select;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.KeyChange;
import dev.funjvm.iter.internal.operator.StepOp;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Filters that remember something about the elements before. */
public final class Sieves {
    private Sieves() {}

    public static <T extends @Nullable Object> Stage<T> dropWhile(Stage<T> upstream, Predicate<? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        return Sieves.<T>sieve(upstream, () -> {
            boolean[] dropping = {true};
            return element -> {
                dropping[0] = dropping[0] && predicate.test(element);
                return !dropping[0];
            };
        });
    }

    public static <T extends @Nullable Object> Stage<T> indexed(
            Stage<T> upstream, BiPredicate<? super Long, ? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        return Sieves.<T>sieve(upstream, () -> {
            long[] index = {0};
            return element -> predicate.test(index[0]++, element);
        });
    }

    public static <T extends @Nullable Object> Stage<T> distinctAdjacent(
            Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        return Sieves.<T>sieve(upstream, () -> new KeyChange<T>(key)::test);
    }

    /** Keeps the second element with each key. */
    public static <T extends @Nullable Object> Stage<T> duplicates(
            Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        requireNonNull(key, "key is null");
        return Sieves.<T>sieve(upstream, () -> {
            Map<@Nullable Object, Integer> sightings = new HashMap<>();
            return element -> sightings.merge(key.apply(element), 1, (seen, one) -> Math.min(seen + one, 3)) == 2;
        });
    }

    private static <T extends @Nullable Object> Stage<T> sieve(Stage<T> upstream, Supplier<Predicate<T>> tests) {
        return new StepOp<T, T>(upstream, () -> {
            Predicate<T> test = tests.get();
            return (element, out) -> {
                if (test.test(element)) {
                    out.give(element);
                }
            };
        });
    }
}
