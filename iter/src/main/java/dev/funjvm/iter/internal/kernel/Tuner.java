package dev.funjvm.iter.internal.kernel;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The one seam between the kernel and the copying of classes. A tuner changes the speed of a run and nothing else. It is
 * found by name when the first long run starts; where there is none, as on Android, every run is like a short one.
 */
public interface Tuner {
    /** Starts to follow a run. {@code terminal} is null if the run is pulled. */
    Tuning follow(Stage<?> stage, @Nullable Terminal<?, ?> terminal);

    /** Whether earlier runs of this pipeline drew so much that the next should be followed from its start. */
    boolean isHot(Stage<?> stage, @Nullable Terminal<?, ?> terminal);

    /** Returns what the class that owns {@code lookup} was copied for, or null if it is no copy. */
    @Nullable
    Exact exactOf(MethodHandles.Lookup lookup);

    /** A tuner's hold on one run. */
    interface Tuning {
        /** Returns what {@link Blueprint#buildShared} would, or something that acts the same. */
        <D extends @Nullable Object, P> P build(Blueprint<D, P> blueprint, D downstream, Run run);

        /** Counts elements that were drawn without a {@link Source}. */
        void countDrawn(long elements);

        /** Notes that the run is over. */
        void finish();
    }
}
