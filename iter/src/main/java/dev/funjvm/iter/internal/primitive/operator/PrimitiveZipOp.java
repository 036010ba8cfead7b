package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.combine.Zipping;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Combines the elements of two stages by position. The first is pushed and the second pulled. */
public final class PrimitiveZipOp extends PrimitiveOperator<Long, Long> {
    private final Stage<Long> other;

    public PrimitiveZipOp(Stage<Long> upstream, Stage<Long> other, Lane lane, Object combiner) {
        super(upstream, lane, requireNonNull(combiner, "combiner is null"));
        this.other = other;
    }

    @Override
    public @Nullable Given given() {
        return Given.both(upstream.given(), other.given());
    }

    @Override
    public long knownSize() {
        return Math.min(upstream.knownSize(), other.knownSize());
    }

    @Override
    public long expectedDraws() {
        return Math.min(upstream.expectedDraws(), other.expectedDraws());
    }

    /** Whether no collection, which could grow during a run, has a say in the size of {@code stage}. */
    private static boolean hasFixedSize(Stage<?> stage) {
        Stage<?> step = stage;
        while (step instanceof Operator<?, ?> operator
                && !(step instanceof ToPrimitiveOp<?> || step instanceof PrimitiveZipOp)) {
            step = operator.upstream();
        }
        return step instanceof Source<?>;
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new Zipping<Long, Long>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Driver side = other.open(slot, run.resumable());
            private final boolean fixedSize = hasFixedSize(other);

            @Override
            public boolean accept(Long element) {
                return acceptLong(element);
            }

            @Override
            public boolean acceptLong(long element) {
                if (side.drive()) {
                    return end(true);
                }
                long combined = lane.combine(EXACT.callback(callback), element, slot.getLong());
                boolean answer = EXACT.downstream(downstream).acceptLong(combined);
                return fixedSize ? pairedWithFixedSize(answer) : paired(answer);
            }

            @Override
            protected long otherSize() {
                return other.knownSize();
            }

            @Override
            protected void close() {
                side.close();
            }
        };
    }
}
