package dev.funjvm.iter.internal.primitive.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;

/** Tells whether a test gives the wanted answer for any element, and stops at the first for which it does. */
public final class PrimitiveAnyTerminal extends Terminal<Long, Boolean> {
    private final Lane lane;
    private final Object predicate;
    private final boolean wanted;

    private PrimitiveAnyTerminal(Lane lane, Object predicate, boolean wanted) {
        super(requireNonNull(predicate, "predicate is null"));
        this.lane = lane;
        this.predicate = predicate;
        this.wanted = wanted;
    }

    public static PrimitiveAnyTerminal passes(Lane lane, Object predicate) {
        return new PrimitiveAnyTerminal(lane, predicate, true);
    }

    public static PrimitiveAnyTerminal fails(Lane lane, Object predicate) {
        return new PrimitiveAnyTerminal(lane, predicate, false);
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<Long, Boolean> link() {
        return new PrimitiveResultSink<Boolean>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private boolean found;

            @Override
            public boolean acceptLong(long element) {
                if (lane.test(EXACT.callback(predicate), element) != wanted) {
                    return true;
                }
                found = true;
                return false;
            }

            @Override
            protected Boolean result() {
                return found;
            }
        };
    }
}
