package dev.funjvm.iter.internal.operator.group;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.IterableSource;
import dev.funjvm.iter.internal.support.Frozen;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists of elements picked from a pool by position, starting with the first ones. */
final class Picks<T extends @Nullable Object> extends Source<List<T>> {
    private final List<T> pool;
    private final int size;
    private final Predicate<int[]> advance;

    /** {@code advance} changes the positions in place, or finds that it cannot. */
    private Picks(List<T> pool, int size, Predicate<int[]> advance) {
        super(advance);
        this.pool = new ArrayList<T>(pool);
        this.size = size;
        this.advance = advance;
    }

    static <T extends @Nullable Object> Stage<List<T>> of(List<T> pool, int size, Predicate<int[]> advance) {
        return size > pool.size() ? IterableSource.<List<T>>of(List.<List<T>>of()) : new Picks<T>(pool, size, advance);
    }

    @Override
    protected Driver link(Sink<? super List<T>> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final int[] positions = IntStream.range(0, size).toArray();
            private boolean started;

            @Override
            public boolean drive() {
                while (!started || EXACT.callback(advance).test(positions)) {
                    started = true;
                    @Nullable Object[] picked = new Object[size];
                    for (int i = 0; i < picked.length; i++) {
                        picked[i] = pool.get(positions[i]);
                    }
                    if (!EXACT.downstream(downstream).accept(Frozen.<T>list(picked))) {
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
