package dev.funjvm.iter.internal.primitive.operator;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Nesting;
import dev.funjvm.iter.internal.kernel.Parts;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Unnested;
import dev.funjvm.iter.internal.primitive.Lane;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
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
    public @Nullable Parts<Long> parts(Run run) {
        return Unnested.<Long, Long>ifDeep(upstream, run, drawn -> innerStage(callback, drawn.getLong()));
    }

    private Stage<Long> innerStage(Object mapper, long element) {
        return stageOf.apply(requireNonNull(lane.<S>toObject(mapper, element), "mapper returned null"));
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
                S inner = requireNonNull(lane.<S>toObject(EXACT.callback(callback), element), "mapper returned null");
                Driver driver = EXACT.open(stageOf.apply(inner), downstream, nested);
                return nested.isResumable() ? leaveIf(enter(driver).drive()) : driver.driveAndClose();
            }

            @Override
            protected boolean resume() {
                return paused == null || leaveIf(paused.drive());
            }
        };
    }
}
