package dev.funjvm.iter.internal.primitive;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import java.lang.invoke.MethodHandles;

/** A seed, and then a function of each element before. */
public final class PrimitiveIterateSource extends Source<Long> {
    private final long seed;
    private final Lane lane;
    private final Object next;

    public PrimitiveIterateSource(long seed, Lane lane, Object next) {
        super(requireNonNull(next, "next is null"));
        this.seed = seed;
        this.lane = lane;
        this.next = next;
    }

    @Override
    public long expectedDraws() {
        return ENDLESS;
    }

    @Override
    protected Driver link(Sink<? super Long> downstream, Run run) {
        return new IterateDriver(this, downstream);
    }

    private static final class IterateDriver extends Driver {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final PrimitiveIterateSource source;
        private final Sink<? super Long> downstream;
        private long latest;
        private boolean started;

        IterateDriver(PrimitiveIterateSource source, Sink<? super Long> downstream) {
            this.source = source;
            this.downstream = downstream;
        }

        @Override
        public boolean drive() {
            Object next = EXACT.callback(source.next);
            long element = started ? source.lane.map(next, latest) : source.seed;
            started = true;
            while (EXACT.downstream(downstream).acceptLong(element)) {
                element = source.lane.map(next, element);
            }
            latest = element;
            return false;
        }
    }
}
