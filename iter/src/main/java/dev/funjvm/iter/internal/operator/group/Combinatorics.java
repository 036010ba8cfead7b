package dev.funjvm.iter.internal.operator.group;

import dev.funjvm.iter.internal.kernel.FrozenList;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.source.IterableSource;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.support.Lookahead;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks elements by position, in lexicographic order of the positions. */
public final class Combinatorics {
    private Combinatorics() {}

    public static <T extends @Nullable Object> Stage<List<T>> combinations(Stage<T> upstream, int size) {
        Checks.notNegative(size, "size");
        Stage<T> needed = size == 0 ? new TakeOp<T>(upstream, 0) : upstream;
        return new DeferSource<List<T>>(() -> {
            List<T> pool = new ToListTerminal<T>().run(needed);
            return Combinatorics.<T>picks(pool, size, positions -> nextCombination(positions, pool.size()));
        });
    }

    public static <T extends @Nullable Object> Stage<List<T>> permutations(Stage<T> upstream) {
        return new DeferSource<List<T>>(() -> {
            List<T> pool = new ToListTerminal<T>().run(upstream);
            return Combinatorics.<T>picks(pool, pool.size(), Combinatorics::nextPermutation);
        });
    }

    /** Starts at the first {@code size} positions; {@code next} changes them in place, or finds that it cannot. */
    private static <T extends @Nullable Object> Stage<List<T>> picks(List<T> pool, int size, Predicate<int[]> next) {
        if (size > pool.size()) {
            return IterableSource.<List<T>>of(List.<List<T>>of());
        }
        return IterableSource.<List<T>>of(() -> new Lookahead<List<T>>() {
            private final int[] positions = IntStream.range(0, size).toArray();
            private boolean started;

            @Override
            protected boolean advance() {
                if (started && !next.test(positions)) {
                    return false;
                }
                started = true;
                @Nullable Object[] picked = new Object[size];
                for (int i = 0; i < size; i++) {
                    picked[i] = pool.get(positions[i]);
                }
                return found(new FrozenList<T>(picked, size));
            }
        });
    }

    private static boolean nextCombination(int[] positions, int poolSize) {
        int movable = positions.length - 1;
        while (movable >= 0 && positions[movable] == poolSize - positions.length + movable) {
            movable--;
        }
        if (movable < 0) {
            return false;
        }
        positions[movable]++;
        for (int i = movable + 1; i < positions.length; i++) {
            positions[i] = positions[i - 1] + 1;
        }
        return true;
    }

    private static boolean nextPermutation(int[] positions) {
        int pivot = positions.length - 2;
        while (pivot >= 0 && positions[pivot] > positions[pivot + 1]) {
            pivot--;
        }
        if (pivot < 0) {
            return false;
        }
        Arrays.sort(positions, pivot + 1, positions.length);
        int successor = pivot + 1;
        while (positions[successor] < positions[pivot]) {
            successor++;
        }
        int displaced = positions[pivot];
        positions[pivot] = positions[successor];
        positions[successor] = displaced;
        return true;
    }
}
