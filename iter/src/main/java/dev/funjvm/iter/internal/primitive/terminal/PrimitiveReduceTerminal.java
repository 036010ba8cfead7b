package dev.funjvm.iter.internal.primitive.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.primitive.Lane;
import dev.funjvm.mo.Option;
import java.lang.invoke.MethodHandles;

/** Combines the elements from the left, starting with the first. */
public final class PrimitiveReduceTerminal extends Terminal<Long, Option<Long>> {
    private final Lane lane;
    private final Object accumulator;

    public PrimitiveReduceTerminal(Lane lane, Object accumulator) {
        super(requireNonNull(accumulator, "accumulator is null"));
        this.lane = lane;
        this.accumulator = accumulator;
    }

    @Override
    protected ResultSink<Long, Option<Long>> link() {
        return new PrimitiveResultSink<Option<Long>>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long value;
            private boolean started;

            @Override
            public boolean acceptLong(long element) {
                value = started ? lane.combine(EXACT.callback(accumulator), value, element) : element;
                started = true;
                return true;
            }

            @Override
            protected Option<Long> result() {
                return started ? Option.some(value) : Option.none();
            }
        };
    }
}
