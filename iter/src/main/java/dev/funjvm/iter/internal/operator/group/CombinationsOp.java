package dev.funjvm.iter.internal.operator.group;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives every choice of some elements, in lexicographic order of their positions. */
public final class CombinationsOp {
    private CombinationsOp() {}

    public static <T extends @Nullable Object> Stage<List<T>> of(Stage<T> upstream, int size) {
        Checks.notNegative(size, "size");
        Stage<T> needed = size == 0 ? new TakeOp<T>(upstream, 0) : upstream;
        return new DeferSource<List<T>>(upstream.given(), () -> {
            List<T> pool = new ToListTerminal<T>().run(needed);
            int poolSize = pool.size();
            return Picks.<T>of(pool, size, positions -> advance(positions, poolSize));
        });
    }

    private static boolean advance(int[] positions, int poolSize) {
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
}
