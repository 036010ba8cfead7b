package dev.funjvm.iter.internal.primitive.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Hands each element to an action. */
public final class PrimitiveForEachTerminal extends Terminal<Long, Boolean> {
    private final Lane lane;
    private final Object action;

    public PrimitiveForEachTerminal(Lane lane, Object action) {
        super(requireNonNull(action, "action is null"));
        this.lane = lane;
        this.action = action;
    }

    @Override
    protected ResultSink<Long, Boolean> link() {
        return new PrimitiveResultSink<Boolean>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean acceptLong(long element) {
                lane.consume(EXACT.callback(action), element);
                return true;
            }

            @Override
            protected Boolean result() {
                return true;
            }
        };
    }
}
