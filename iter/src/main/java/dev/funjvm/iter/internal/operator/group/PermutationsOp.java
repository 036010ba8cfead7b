package dev.funjvm.iter.internal.operator.group;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives every order of the elements, in lexicographic order of their positions. */
public final class PermutationsOp {
    private PermutationsOp() {}

    public static <T extends @Nullable Object> Stage<List<T>> of(Stage<T> upstream) {
        return new DeferSource<List<T>>(upstream.given(), () -> {
            List<T> pool = new ToListTerminal<T>().run(upstream);
            return Picks.<T>of(pool, pool.size(), PermutationsOp::advance);
        });
    }

    private static boolean advance(int[] positions) {
        int pivot = positions.length - 2;
        while (pivot >= 0 && positions[pivot] > positions[pivot + 1]) {
            pivot--;
        }
        if (pivot < 0) {
            return false;
        }
        for (int low = pivot + 1, high = positions.length - 1; low < high; low++, high--) {
            swap(positions, low, high);
        }
        int successor = pivot + 1;
        while (positions[successor] < positions[pivot]) {
            successor++;
        }
        swap(positions, pivot, successor);
        return true;
    }

    private static void swap(int[] positions, int i, int j) {
        int displaced = positions[i];
        positions[i] = positions[j];
        positions[j] = displaced;
    }
}
