package dev.funjvm.iter.internal.heat;

import dev.funjvm.iter.internal.copying.Copies;
import dev.funjvm.iter.internal.copying.RecentCopies;
import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Terminal;
import dev.funjvm.iter.internal.kernel.Tuner;
import org.jspecify.annotations.Nullable;

/** Follows one run: counts what it draws while it is cold, and builds it from copies once it is hot. */
final class Warming implements Tuner.Tuning {
    /** A source up to this size counts whole, even if the run stops early, which saves a {@link Meter}. */
    private static final int TOO_FEW_TO_METER = 32;

    /** After so many inner pipelines, a run is long enough not to feel the learning of their shape as a stall. */
    private static final int WORTH_A_ROUTE = 2048;

    private final HeatTuner tuner;
    private final Stage<?> pipeline;
    private final @Nullable Terminal<?, ?> terminal;
    private final int shape;
    private long drawn;
    private int misses;

    /** Null while the run is cold. */
    private @Nullable Copies copies;

    private @Nullable RecentCopies recent;
    private boolean waits;
    private boolean ranShared;

    /** The stateless sinks that were built last, which a source is about to feed. */
    private @Nullable Replaceable<?, ?> latest;

    Warming(HeatTuner tuner, Stage<?> pipeline, @Nullable Terminal<?, ?> terminal, int shape) {
        this.tuner = tuner;
        this.pipeline = pipeline;
        this.terminal = terminal;
        this.shape = shape;
    }

    /** Whatever the run builds from now on is copied. Unless it {@code waits}, it takes only copies that are ready. */
    void turnHot(boolean waits) {
        this.copies = tuner.copies();
        this.waits = waits;
    }

    @Override
    public <D extends @Nullable Object, P> @Nullable P buildCopy(Blueprint<D, P> blueprint, D downstream, Run run) {
        Copies hot = copies;
        P copied = hot == null ? null : hot.build(blueprint, downstream, run, recent(), waits);
        if (copied == null) {
            // A copy is made for one downstream class, so the steps before this one must await it.
            copies = null;
            ranShared = true;
        }
        return copied;
    }

    @Override
    public void noteMiss(Tuner.Shortcut shortcut, Stage<?> inner, Sink<?> downstream) {
        if (copies != null && ++misses % WORTH_A_ROUTE == 0) {
            copies.teach(shortcut, inner, downstream);
        }
    }

    private RecentCopies recent() {
        if (recent == null) {
            recent = new RecentCopies();
        }
        return recent;
    }

    @Override
    public <T extends @Nullable Object, R extends @Nullable Object> void noteShared(
            Operator<T, R> operator, Sink<T> sink, Sink<? super R> downstream) {
        if (!(sink instanceof Relay) && operator.isElementwise()) {
            latest = new Replaceable<T, R>(sink, operator, downstream, Replaceable.<R>ifFor(downstream, latest));
        }
    }

    @Override
    public <T extends @Nullable Object> Sink<? super T> metered(Source<T> source, Sink<? super T> downstream, Run run) {
        long size = drawn >= Heat.THRESHOLD ? 0 : source.knownSize();
        if (size >= 0 && size <= TOO_FEW_TO_METER) {
            countDrawn(size);
            return downstream;
        }
        return new Meter<T>(downstream, Replaceable.<T>ifFor(downstream, latest), this, run);
    }

    @Override
    public void countDrawn(long elements) {
        if (drawn < Heat.THRESHOLD && (drawn += elements) >= Heat.THRESHOLD) {
            turnHot(/* waits= */ true);
        }
    }

    /** Counts one element, and tells whether this run alone has now drawn enough. */
    boolean isHotWithOneMore() {
        countDrawn(1);
        return drawn >= Heat.THRESHOLD;
    }

    @Override
    public void finish(Run run) {
        if (drawn > TOO_FEW_TO_METER) {
            tuner.heat().add(shape, drawn);
        }
        if (ranShared && drawn >= HeatTuner.WORTH_WAITING && tuner.heat().isHot(shape)) {
            prepareNextRun(run);
        }
    }

    /** The next run may not know that it is long, and would not wait. So this one builds the steps, and drops them. */
    @SuppressWarnings("unchecked") // Each step is linked to the sink of the step after it.
    private void prepareNextRun(Run run) {
        turnHot(/* waits= */ true);
        Sink<?> sink = terminal == null ? new Slot<>() : terminal.build(null, run);
        Stage<?> step = pipeline;
        for (; step instanceof Operator<?, ?> operator; step = operator.upstream()) {
            sink = ((Operator<?, Object>) operator).build((Sink<Object>) sink, run);
        }
        if (step instanceof Source<?> source) {
            var unused = ((Source<Object>) source).build((Sink<Object>) sink, run);
        }
    }
}
