package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** The last step of a pipeline; it builds a sink that holds the result. */
public abstract class Terminal<T extends @Nullable Object, R extends @Nullable Object>
        extends Blueprint<@Nullable Void, ResultSink<T, R>> {
    protected Terminal(@Nullable Object callback) {
        super(callback);
    }

    /** Builds the sink from its shared class. */
    protected abstract ResultSink<T, R> link();

    @Override
    protected final ResultSink<T, R> link(@Nullable Void none, Run run) {
        return link();
    }

    /** Whether the sink may stop the run, in which case a large source says nothing about the work ahead. */
    protected boolean mayStopEarly() {
        return false;
    }

    /** Whether the run is sure to go through the whole of its source. */
    public final boolean drawsAll() {
        return !mayStopEarly();
    }

    /** Runs {@code stage} on this thread and closes what it opened. */
    public final R run(Stage<? extends T> stage) {
        int size = ShortRun.sizeOf(stage);
        boolean nests = ShortRun.nests(stage);
        if (size == ShortRun.NOT_SHORT || (nests && Tuners.isHot(stage, this))) {
            return runTuned(stage);
        }
        ResultSink<T, R> sink = link();
        sink.expect(nests ? 2 * size : size);
        boolean elementwise = ShortRun.isElementwise(stage);
        if (size > 0 || !elementwise) {
            Run run = elementwise && !nests ? Run.UNUSED : new Run(stage, this);
            ShortRun.push(stage, sink, run);
            run.finish();
        }
        return sink.result();
    }

    private R runTuned(Stage<? extends T> stage) {
        Run run = new Run(stage, this);
        run.tuneUnlessShort();
        ResultSink<T, R> sink = build(null, run);
        stage.open(sink, run).driveAndClose();
        run.finish();
        return sink.result();
    }
}
