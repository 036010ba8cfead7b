package dev.funjvm.iter.internal.operator.group;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.support.Frozen;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into lists of a size. */
public final class ChunkOp<T extends @Nullable Object> extends Operator<T, List<T>> {
    /** The size alone must not decide an allocation: it may be far above the number of elements. */
    private static final int FIRST_CAPACITY = 128;

    private final int size;

    public ChunkOp(Stage<T> upstream, int size) {
        super(upstream, null);
        this.size = Checks.positive(size, "size");
    }

    @Override
    public long knownSize() {
        long elements = upstream.knownSize();
        return elements <= 0 ? elements : (elements - 1) / size + 1;
    }

    @Override
    protected Sink<T> link(Sink<? super List<T>> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private @Nullable Object[] chunk = new Object[Math.min(size, FIRST_CAPACITY)];
            private int filled;

            @Override
            public boolean accept(T element) {
                if (filled == chunk.length) {
                    chunk = Arrays.copyOf(chunk, (int) Math.min(size, 2L * filled));
                }
                chunk[filled++] = element;
                return filled < size || emit(chunk, size);
            }

            @Override
            protected boolean flush() {
                return filled == 0 || emit(Arrays.copyOf(chunk, filled), 0);
            }

            private boolean emit(@Nullable Object[] full, int nextCapacity) {
                List<T> list = Frozen.<T>list(full);
                chunk = new Object[nextCapacity];
                filled = 0;
                return EXACT.downstream(downstream).accept(list);
            }
        };
    }
}
