package dev.funjvm.iter.internal.heat;

import dev.funjvm.iter.internal.copying.Copies;
import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Tuner;
import org.jspecify.annotations.Nullable;

/** Follows one run: counts what it draws while it is cold, and builds it from copies once it is hot. */
final class Warming implements Tuner.Tuning {
    /** A source up to this size counts whole, even if the run stops early, which saves a {@link Meter}. */
    private static final int TOO_FEW_TO_METER = 32;

    private final HeatTuner tuner;
    private final int shape;
    private long drawn;

    /** Null while the run is cold. */
    private @Nullable Copies copies;

    private boolean waits;

    /** The stateless sinks that were built last, which a source is about to feed. */
    private @Nullable Replaceable<?, ?> latest;

    Warming(HeatTuner tuner, int shape) {
        this.tuner = tuner;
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
        P copied = hot == null ? null : hot.build(blueprint, downstream, run, waits);
        if (copied == null) {
            // A copy is made for one downstream class, so the steps before this one must await it.
            copies = null;
        }
        return copied;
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
    public void finish() {
        if (drawn > TOO_FEW_TO_METER) {
            tuner.heat().add(shape, drawn);
        }
    }
}
