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

    /** Opens the inner pipelines of a copied {@link Nesting} faster than step by step, once it has learnt their shape. */
    interface Shortcut {
        /** Does what {@link Stage#open} does. */
        Driver open(Stage<?> inner, Sink<?> downstream, Run run);
    }

    /** A tuner's hold on one run. */
    interface Tuning {
        /** Builds a sink or driver from a copy of its class, or returns null if the shared class is to run. */
        <D extends @Nullable Object, P> @Nullable P buildCopy(Blueprint<D, P> blueprint, D downstream, Run run);

        /** Notes that {@code shortcut} did not know the shape of {@code inner}. */
        void noteMiss(Shortcut shortcut, Stage<?> inner, Sink<?> downstream);

        /** Notes that {@code operator} built {@code sink} from the shared class. */
        <T extends @Nullable Object, R extends @Nullable Object> void noteShared(
                Operator<T, R> operator, Sink<T> sink, Sink<? super R> downstream);

        /** Returns the sink that a shared driver of {@code source} should feed in place of {@code downstream}. */
        <T extends @Nullable Object> Sink<? super T> metered(Source<T> source, Sink<? super T> downstream, Run run);

        /** Counts elements that were drawn without a {@link Source}. */
        void countDrawn(long elements);

        /** Notes that the run is over. */
        void finish(Run run);
    }
}
