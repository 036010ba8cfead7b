package dev.funjvm.iter.internal.primitive.terminal;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Option;

/** Finds the first element, and draws no more. */
public final class PrimitiveFirstTerminal extends Terminal<Long, Option<Long>> {
    public PrimitiveFirstTerminal() {
        super(null);
    }

    @Override
    protected boolean mayStopEarly() {
        return true;
    }

    @Override
    protected ResultSink<Long, Option<Long>> link() {
        return new PrimitiveResultSink<Option<Long>>() {
            private Option<Long> found = Option.none();

            @Override
            public boolean acceptLong(long element) {
                found = Option.some(element);
                return false;
            }

            @Override
            protected Option<Long> result() {
                return found;
            }
        };
    }
}
