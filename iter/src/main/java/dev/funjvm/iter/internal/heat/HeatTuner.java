package dev.funjvm.iter.internal.heat;

import dev.funjvm.iter.internal.copying.Copies;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.kernel.Tuner;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Gives a pipeline copied classes once its shape has drawn enough elements, or when one run is about to. */
public final class HeatTuner implements Tuner {
    /** A run of this length may wait for its copies. A shorter one would feel that as a stall. */
    static final int WORTH_WAITING = 1 << 14;

    private final Heat heat = new Heat();
    private final AtomicReference<@Nullable Copies> copies = new AtomicReference<>();

    /** The kernel calls this by reflection. */
    public HeatTuner() {}

    @Override
    public Tuning follow(Stage<?> stage, @Nullable Terminal<?, ?> terminal) {
        int shape = shapeOf(stage, terminal);
        long draws = terminal == null || terminal.drawsAll() ? stage.expectedDraws() : Stage.UNKNOWN;
        long sureDraws = draws == Stage.ENDLESS ? Stage.UNKNOWN : draws;
        Warming warming = new Warming(this, stage, terminal, shape);
        if (sureDraws >= Heat.THRESHOLD || heat.isHot(shape)) {
            warming.turnHot(/* waits= */ sureDraws >= WORTH_WAITING);
        }
        return warming;
    }

    @Override
    public boolean isHot(Stage<?> stage, @Nullable Terminal<?, ?> terminal) {
        return heat.hasHotShapes() && heat.isHot(shapeOf(stage, terminal));
    }

    @Override
    public @Nullable Exact exactOf(MethodHandles.Lookup lookup) {
        return lookup.lookupClass().isHidden() ? Copies.exactOf(lookup) : null;
    }

    Heat heat() {
        return heat;
    }

    /** Returns null if the copying cannot even be loaded. */
    @Nullable
    Copies copies() {
        if (copies.get() == null) {
            try {
                copies.compareAndSet(null, new Copies());
            } catch (LinkageError | OutOfMemoryError unavailable) {
                return null;
            }
        }
        return copies.get();
    }

    private static int shapeOf(Stage<?> stage, @Nullable Terminal<?, ?> terminal) {
        return terminal == null ? stage.shape() : terminal.shapeWith(stage.shape());
    }
}
