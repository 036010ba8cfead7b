package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.mo.Unit;
import org.jspecify.annotations.Nullable;

/** Puts every element into {@link Batches}, in either lane. */
final class BatchTerminal<T extends @Nullable Object> extends Terminal<T, Unit> {
    private final Batches<T> batches;

    BatchTerminal(Batches<T> batches) {
        super(null);
        this.batches = batches;
    }

    @Override
    protected ResultSink<T, Unit> link() {
        return new ResultSink<T, Unit>() {
            @Override
            public boolean accept(T element) {
                batches.add(element);
                return true;
            }

            @Override
            public boolean acceptLong(long element) {
                batches.addLong(element);
                return true;
            }

            @Override
            protected Unit result() {
                return Unit.INSTANCE;
            }
        };
    }
}
