package dev.funjvm.iter.internal.operator.pair;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.combine.ConcatOp;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a null where a pair should be. Over a series it moves on to each of its stages, and none is checked twice, so
 * that a sequence of pairs may end in itself to any depth.
 */
public final class NonNullPairsOp<P> extends Operator<P, P> {
    private NonNullPairsOp(Stage<P> upstream) {
        super(upstream, null);
    }

    public static <P> Stage<P> of(Stage<P> pairs) {
        return pairs instanceof NonNullPairsOp ? pairs : new NonNullPairsOp<P>(pairs);
    }

    @Override
    public @Nullable Itinerary<P> itinerary(Run run) {
        Itinerary<P> unchecked = upstream.itinerary(run);
        return unchecked == null ? null : unchecked.through(NonNullPairsOp::of);
    }

    @Override
    public long knownSize() {
        return mayBeDeep() ? UNKNOWN : upstream.knownSize();
    }

    @Override
    public long expectedDraws() {
        return mayBeDeep() ? UNKNOWN : upstream.expectedDraws();
    }

    /** A loop can build a chain in which this step and {@code concat} take turns. */
    private boolean mayBeDeep() {
        return upstream instanceof ConcatOp;
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected Sink<P> link(Sink<? super P> downstream, Run run) {
        return new Sink<P>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(P pair) {
                return EXACT.downstream(downstream).accept(requireNonNull(pair, "a pair is null"));
            }
        };
    }
}
