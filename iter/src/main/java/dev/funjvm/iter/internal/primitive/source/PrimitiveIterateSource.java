package dev.funjvm.iter.internal.primitive.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.primitive.Lane;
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
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long latest;
            private boolean started;

            @Override
            public boolean drive() {
                Object function = EXACT.callback(next);
                long element = started ? lane.map(function, latest) : seed;
                started = true;
                while (EXACT.downstream(downstream).acceptLong(element)) {
                    element = lane.map(function, element);
                }
                latest = element;
                return false;
            }
        };
    }
}
