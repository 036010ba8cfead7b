package dev.funjvm.iter.internal.primitive.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Lease;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The elements of a primitive stream, which the run closes. */
public final class PrimitiveStreamSource extends Source<Long> {
    private final LongStream stream;

    public PrimitiveStreamSource(LongStream stream) {
        super(null);
        this.stream = requireNonNull(stream, "stream is null");
    }

    public PrimitiveStreamSource(IntStream stream) {
        this(requireNonNull(stream, "stream is null").asLongStream());
    }

    public PrimitiveStreamSource(DoubleStream stream) {
        this(requireNonNull(stream, "stream is null").mapToLong(Lane::bits));
    }

    private boolean pushAll(Sink<? super Long> sink) {
        return stream.sequential().allMatch(sink::acceptLong);
    }

    @Override
    protected Driver link(Sink<? super Long> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private PrimitiveIterator.@Nullable OfLong iterator;
            private @Nullable Lease lease;

            @Override
            public boolean drive() {
                if (lease == null) {
                    lease = new Lease(stream, run);
                }
                return push() && lease.settle();
            }

            private boolean push() {
                if (!run.isResumable()) {
                    // A stream's iterator buffers a whole inner stream of flatMap; pushing does not.
                    return pushAll(downstream);
                }
                if (iterator == null) {
                    iterator = stream.sequential().iterator();
                }
                boolean going = true;
                while (going && iterator.hasNext()) {
                    going = EXACT.downstream(downstream).acceptLong(iterator.nextLong());
                }
                return going;
            }

            @Override
            public void close() {
                (lease == null ? new Lease(stream, run) : lease).close();
            }
        };
    }
}
