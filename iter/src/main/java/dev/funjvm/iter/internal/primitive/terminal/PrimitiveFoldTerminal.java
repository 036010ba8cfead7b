package dev.funjvm.iter.internal.primitive.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import java.util.function.DoubleBinaryOperator;

/** Combines the elements into one, from the left. */
public final class PrimitiveFoldTerminal extends Terminal<Long, Long> {
    private final long initial;
    private final Lane lane;
    private final Object accumulator;

    public PrimitiveFoldTerminal(long initial, Lane lane, Object accumulator) {
        super(requireNonNull(accumulator, "accumulator is null"));
        this.initial = initial;
        this.lane = lane;
        this.accumulator = accumulator;
    }

    @Override
    protected ResultSink<Long, Long> link() {
        return new PrimitiveResultSink<Long>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private long value = initial;

            /** A double stays one between elements: moving its bits costs more than adding it. */
            private double real = Lane.real(initial);

            @Override
            public boolean acceptLong(long element) {
                Object combiner = EXACT.callback(accumulator);
                if (lane == Lane.DOUBLE) {
                    real = ((DoubleBinaryOperator) combiner).applyAsDouble(real, Lane.real(element));
                } else {
                    value = lane.combine(combiner, value, element);
                }
                return true;
            }

            @Override
            protected Long result() {
                return lane == Lane.DOUBLE ? Lane.bits(real) : value;
            }
        };
    }
}
