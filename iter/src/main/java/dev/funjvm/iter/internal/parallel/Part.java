package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Watch;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a source, read a slice at a time. Between slices it looks whether to stop, which a look for each element
 * would make several times slower.
 *
 * @param expectedDraws those of the whole source, so that the parts of a large one are on copied classes from the start
 * @param isStopping whether the work is to stop, which the sources within it ask too
 */
record Part<T extends @Nullable Object>(
        Splittable.Slicer<T> slicer, long from, long to, long expectedDraws, BooleanSupplier isStopping)
        implements Stage<T> {
    private static final int SLICES = 16;
    private static final int SHORTEST_SLICE = 64;
    private static final int LONGEST_SLICE = 4096;

    @Override
    public long knownSize() {
        return whole().knownSize();
    }

    @Override
    public int shape() {
        return whole().shape();
    }

    private Stage<T> whole() {
        return slicer.slice(from, to);
    }

    @Override
    public Driver open(Sink<? super T> downstream, Run run) {
        run.watch(isStopping);
        long sliceLength = Math.max(SHORTEST_SLICE, Math.min(LONGEST_SLICE, (to - from) / SLICES));
        return new Driver() {
            private long position = from;
            private @Nullable Driver slice;

            @Override
            public boolean drive() {
                while (slice == null || slice.drive()) {
                    close();
                    if (position == to) {
                        return true;
                    }
                    if (isStopping.getAsBoolean()) {
                        throw Watch.stop();
                    }
                    long end = position + Math.min(sliceLength, to - position);
                    slice = slicer.slice(position, end).open(downstream, run);
                    position = end;
                }
                return false;
            }

            @Override
            public void close() {
                Driver open = slice;
                slice = null;
                Closing.close(open);
            }
        };
    }
}
