package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Nesting;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Tuner;
import dev.funjvm.iter.internal.kernel.Unnested;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Replaces each element with the elements of a sequence of type {@code S}. */
public final class PrimitiveFlatMapOp<S> extends PrimitiveOperator<Long, Long> {
    private final Function<S, Stage<Long>> stageOf;

    public PrimitiveFlatMapOp(Stage<Long> upstream, Function<S, Stage<Long>> stageOf, Lane lane, Object mapper) {
        super(upstream, lane, requireNonNull(mapper, "mapper is null"));
        this.stageOf = stageOf;
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    public @Nullable Itinerary<Long> itinerary(Run run) {
        return Unnested.<Long, Long>ifDeep(
                upstream, run, drawn -> stageOf.apply(checked(lane.<S>toObject(callback, drawn.getLong()))));
    }

    private static <S> S checked(S inner) {
        return requireNonNull(inner, "mapper returned null");
    }

    @Override
    protected boolean nests() {
        return true;
    }

    @Override
    protected Sink<Long> link(Sink<? super Long> downstream, Run run) {
        return new Nesting<Long>(run) {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            @Override
            public boolean accept(Long element) {
                return acceptLong(element);
            }

            @Override
            public boolean acceptLong(long element) {
                Stage<Long> stage = stageOf.apply(checked(inner(element)));
                Tuner.Shortcut shortcut = EXACT.shortcut();
                Driver driver = shortcut != null && allowsShortcut()
                        ? shortcut.open(stage, EXACT.downstream(downstream), nested())
                        : this.<Long>open(stage, downstream);
                return isResumable() ? leaveIf(enter(driver).drive()) : driver.driveAndClose();
            }

            /** Not left to the lane: a mapper that builds a pipeline can make its method too large to be inlined. */
            @SuppressWarnings("unchecked")
            private S inner(long element) {
                Object mapper = EXACT.callback(callback);
                if (lane == Lane.LONG) {
                    return ((LongFunction<S>) mapper).apply(element);
                }
                return lane == Lane.INT
                        ? ((IntFunction<S>) mapper).apply((int) element)
                        : ((DoubleFunction<S>) mapper).apply(Lane.real(element));
            }

            @Override
            protected boolean resume() {
                return paused == null || leaveIf(paused.drive());
            }
        };
    }
}
