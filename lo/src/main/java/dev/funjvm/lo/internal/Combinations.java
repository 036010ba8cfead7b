package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Steps through a cartesian product like an odometer. All inputs are read first, so that an empty last one ends the
 * work before the combinations of the others are tried.
 */
public final class Combinations {
    private static final List<String> NAMES = List.of("first", "second", "third", "fourth", "fifth");

    private final List<List<?>> columns = new ArrayList<>();
    private final int[] positions;

    private Combinations(Iterable<?>[] inputs) {
        for (int i = 0; i < inputs.length; i++) {
            requireNonNull(inputs[i], NAMES.get(i) + " is null");
        }

        positions = new int[inputs.length];
        for (Iterable<?> input : inputs) {
            columns.add(Seq.from(input).toList());
        }
    }

    public static <R extends @Nullable Object> List<R> of(Function<Combinations, R> combiner, Iterable<?>... inputs) {
        Combinations row = new Combinations(inputs);
        List<R> results = new ArrayList<R>();
        for (boolean more = row.exists(); more; more = row.advance()) {
            results.add(combiner.apply(row));
        }
        return Collections.unmodifiableList(results);
    }

    /** Returns the current element of one input. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The caller knows the types of its inputs.
    public <T extends @Nullable Object> T get(int input) {
        return (T) columns.get(input).get(positions[input]);
    }

    private boolean exists() {
        return columns.stream().noneMatch(List::isEmpty);
    }

    private boolean advance() {
        for (int i = positions.length - 1; i >= 0; i--) {
            if (++positions[i] < columns.get(i).size()) {
                return true;
            }
            positions[i] = 0;
        }
        return false;
    }
}
