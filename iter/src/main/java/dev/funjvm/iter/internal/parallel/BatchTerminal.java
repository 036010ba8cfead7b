package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.primitive.source.PrimitiveArraySource;
import dev.funjvm.iter.internal.source.ArraySource;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source that cannot be split into batches, and queues each as a part. The batches start short and grow with
 * what was read, so that an input of any length has enough of them to share out.
 */
final class BatchTerminal<T extends @Nullable Object> extends Terminal<T, Boolean> {
    static final int LONGEST_BATCH = 1024;

    private final long parts;
    private final PartQueue<T> queue;

    BatchTerminal(long parts, PartQueue<T> queue) {
        super(null);
        this.parts = parts;
        this.queue = queue;
    }

    @Override
    protected ResultSink<T, Boolean> link() {
        return new ResultSink<T, Boolean>() {
            // A source keeps to one lane, so only one of the two is ever filled.
            private @Nullable Object[] objects = {};
            private long[] primitives = {};
            private int size;
            private long drawn;

            @Override
            public boolean accept(T element) {
                if (size == 0) {
                    objects = new Object[nextLength()];
                }
                objects[size++] = element;
                return size < objects.length || handOver();
            }

            @Override
            public boolean acceptLong(long element) {
                if (size == 0) {
                    primitives = new long[nextLength()];
                }
                primitives[size++] = element;
                return size < primitives.length || handOver();
            }

            /** Even an empty source has one part, which gives the result. */
            @Override
            protected Boolean result() {
                return (size == 0 && drawn > 0) || handOver();
            }

            private int nextLength() {
                return (int) Math.min(LONGEST_BATCH, drawn / parts + 1);
            }

            private boolean handOver() {
                drawn += size;
                queue.expect(drawn);
                queue.add(primitives.length > 0 ? partOf(primitives, size) : partOf(objects, size));
                size = 0;
                queue.catchUp();
                return true;
            }
        };
    }

    @SuppressWarnings("unchecked") // The batch holds what the source gave.
    private Part<T> partOf(@Nullable Object[] batch, int size) {
        return partOf(new ArraySource<T>((T[]) batch).extent(), size);
    }

    @SuppressWarnings("unchecked") // In the primitive lane, T is Long.
    private Part<T> partOf(long[] batch, int size) {
        return partOf((Splittable.Extent<T>) new PrimitiveArraySource(batch).extent(), size);
    }

    private Part<T> partOf(Splittable.Extent<T> batch, int size) {
        return new Part<T>(batch.slicer(), 0, size, size, queue::checkRunning);
    }
}
