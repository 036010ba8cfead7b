package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.internal.concurrent.Custody;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.source.PrimitiveArraySource;
import dev.funjvm.iter.internal.source.ArraySource;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source that cannot be split into batches, and queues each as a part. The batches start short and grow with
 * what was read, so that an input of any length has enough of them to share out.
 */
final class Batches<T extends @Nullable Object> extends Custody {
    static final int LONGEST = 1024;

    private final long parts;
    private final PartQueue<T> queue;

    // A source keeps to one lane, so only one of the two is ever filled.
    private @Nullable Object[] objects = {};
    private long[] primitives = {};
    private int size;
    private long queued;

    Batches(long parts, PartQueue<T> queue) {
        this.parts = parts;
        this.queue = queue;
    }

    void read(Stage<T> source) {
        queue.expect(source.knownSize());
        new BatchTerminal<T>(this).run(this.<T>over(source));
        // Even an empty source has one part, which gives the result.
        if (size > 0 || queued == 0) {
            handOver();
        }
    }

    void add(T element) {
        if (size == 0) {
            objects = new Object[nextLength()];
        }
        objects[size++] = element;
        if (size == objects.length) {
            handOver();
        }
    }

    void addLong(long element) {
        if (size == 0) {
            primitives = new long[nextLength()];
        }
        primitives[size++] = element;
        if (size == primitives.length) {
            handOver();
        }
    }

    @Override
    public long received() {
        return queued + size;
    }

    @Override
    protected boolean finishAll() {
        if (queue.hasFailed()) {
            return false;
        }
        if (size > 0) {
            handOver();
        }
        queue.drain();
        return true;
    }

    @Override
    protected boolean isCancelled() {
        return queue.isStopping();
    }

    private int nextLength() {
        return (int) Math.min(LONGEST, queued / parts + 1);
    }

    @SuppressWarnings("unchecked") // The batch holds what the source gave, and in the primitive lane T is Long.
    private void handOver() {
        checkIntact();
        Splittable.Extent<T> batch = primitives.length > 0
                ? (Splittable.Extent<T>) new PrimitiveArraySource(primitives).extent()
                : new ArraySource<T>((T[]) objects).extent();
        queued += size;
        queue.expect(queued);
        queue.add(new Part<T>(batch.slicer(), 0, size, size, queue::isStopping));
        size = 0;
        queue.catchUp();
    }
}
