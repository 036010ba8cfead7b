package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Nesting;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;

/** Replaces each element with the elements of a sequence of type {@code S}. */
public final class PrimitiveFlatMapOp<S> extends PrimitiveOperator<Long, Long> {
    private final Function<S, Stage<Long>> stageOf;

    public PrimitiveFlatMapOp(Stage<Long> upstream, Function<S, Stage<Long>> stageOf, Lane lane, Object mapper) {
        super(upstream, lane, requireNonNull(mapper, "mapper is null"));
        this.stageOf = stageOf;
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new FlatMapSink<>(this, downstream, run);
    }

    private static final class FlatMapSink<S> extends Nesting<Long> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Lane lane;
        private final Object mapper;
        private final Sink<? super Long> downstream;
        private final Function<S, Stage<Long>> stageOf;
        private final Run run;

        FlatMapSink(PrimitiveFlatMapOp<S> op, Sink<? super Long> downstream, Run run) {
            this.lane = op.lane;
            this.mapper = op.callback;
            this.downstream = downstream;
            this.stageOf = op.stageOf;
            this.run = run;
        }

        @Override
        public boolean accept(Long element) {
            return acceptLong(element);
        }

        @Override
        public boolean acceptLong(long element) {
            S inner = requireNonNull(lane.<S>toObject(EXACT.callback(mapper), element), "mapper returned null");
            return leaveIf(enter(stageOf.apply(inner).open(downstream, run)).drive());
        }
    }
}
