package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** The first step of a pipeline; it builds a driver. */
public abstract class Source<T extends @Nullable Object> extends Blueprint<Sink<? super T>, Driver>
        implements Stage<T> {
    protected Source(@Nullable Object callback) {
        super(callback);
    }

    @Override
    public final Driver open(Sink<? super T> downstream, Run run) {
        return start(run.isWatched() ? Watch.<T>over(this, downstream, run) : downstream, run);
    }

    private Driver start(Sink<? super T> downstream, Run run) {
        if (run.tuning() == null) {
            long size = sizeInMemory();
            run.expect(size == UNKNOWN ? knownSize() : size);
        }
        Tuner.Tuning tuning = run.tuning();
        if (tuning == null) {
            return link(downstream, run);
        }
        Driver copied = tuning.buildCopy(this, downstream, run);
        return copied == null ? link(tuning.<T>metered(this, downstream, run), run) : copied;
    }

    /**
     * How many elements lie ready in memory, or {@link #UNKNOWN} for a source that must compute or fetch them. After 0,
     * the source may not be run at all.
     */
    protected long sizeInMemory() {
        return UNKNOWN;
    }

    /** Pushes the elements in a short run that is never resumed, and returns what {@link Driver#drive} would. */
    protected boolean pushAll(Sink<? super T> downstream, Run run) {
        return link(downstream, run).driveAndClose();
    }

    @Override
    public long knownSize() {
        return UNKNOWN;
    }

    @Override
    public long expectedDraws() {
        return knownSize();
    }

    @Override
    public int shape() {
        return shapeWith(0);
    }
}
