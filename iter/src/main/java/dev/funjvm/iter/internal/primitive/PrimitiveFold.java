package dev.funjvm.iter.internal.primitive;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import java.lang.invoke.MethodHandles;

/** Combines the elements into one, from the left. */
public final class PrimitiveFold extends Terminal<Long, Long> {
    private final long initial;
    private final Lane lane;
    private final Object accumulator;

    public PrimitiveFold(long initial, Lane lane, Object accumulator) {
        super(requireNonNull(accumulator, "accumulator is null"));
        this.initial = initial;
        this.lane = lane;
        this.accumulator = accumulator;
    }

    @Override
    protected ResultSink<Long, Long> link() {
        return new FoldSink(this);
    }

    private static final class FoldSink extends PrimitiveResultSink<Long> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Lane lane;
        private final Object accumulator;
        private long value;

        FoldSink(PrimitiveFold terminal) {
            this.lane = terminal.lane;
            this.accumulator = terminal.accumulator;
            this.value = terminal.initial;
        }

        @Override
        public boolean acceptLong(long element) {
            value = lane.combine(EXACT.callback(accumulator), value, element);
            return true;
        }

        @Override
        protected Long result() {
            return value;
        }
    }
}
