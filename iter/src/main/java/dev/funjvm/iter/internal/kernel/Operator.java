package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A step that turns the elements of one stage into others; it builds a sink, or a {@link Relay}. */
public abstract class Operator<T extends @Nullable Object, R extends @Nullable Object>
        extends Blueprint<Sink<? super R>, Sink<T>> implements Stage<R> {
    protected final Stage<T> upstream;

    /** The source, if only operators lie between it and this step. */
    private final @Nullable Source<?> origin;

    /** Whether this step, or one between it and the source, {@link #nests}. */
    final boolean nestsSoFar;

    /** Whether this step, and all between it and the source, are elementwise. */
    final boolean elementwiseSoFar;

    protected Operator(Stage<T> upstream, @Nullable Object callback) {
        super(callback);
        this.upstream = upstream;
        this.origin = originOf(upstream);
        this.nestsSoFar = nests() || ShortRun.nests(upstream);
        this.elementwiseSoFar = isElementwise() && ShortRun.isElementwise(upstream);
    }

    static @Nullable Source<?> originOf(Stage<?> stage) {
        if (stage instanceof Operator<?, ?> operator) {
            return operator.origin;
        }
        return stage instanceof Source<?> source ? source : null;
    }

    @Override
    public final Driver open(Sink<? super R> downstream, Run run) {
        return open(upstream, downstream, run);
    }

    final Driver open(Stage<T> input, Sink<? super R> downstream, Run run) {
        Sink<T> sink = sinkFor(downstream, run);
        Driver driver = input.open(sink, run);
        return sink instanceof Relay<T> relay ? RelayDriver.around(driver, relay, run) : driver;
    }

    final Sink<T> sinkFor(Sink<? super R> downstream, Run run) {
        Tuner.Tuning tuning = run.tuning();
        Sink<T> sink = tuning == null ? null : tuning.buildCopy(this, downstream, run);
        if (sink == null) {
            sink = link(downstream, run);
            if (tuning != null) {
                tuning.<T, R>noteShared(this, sink, downstream);
            }
        }
        return sink;
    }

    /**
     * Whether each element's output depends on no other element; the same for all objects of a class. Its sink then
     * has nothing to flush or close unless it is resumed, and no use for the run unless the step {@link #nests}.
     */
    public boolean isElementwise() {
        return false;
    }

    /** Whether the step may give far more than it draws; the same for all objects of a class. */
    protected boolean nests() {
        return false;
    }

    /** Whether only operators lie between a {@link Source} and this step. */
    public final boolean hasOrigin() {
        return origin != null;
    }

    public final Stage<T> upstream() {
        return upstream;
    }

    /** This step with {@code input} in place of its upstream, which is sound only if it {@link #isElementwise}. */
    public final Stage<R> over(Stage<T> input) {
        return new Rebased<T, R>(this, input);
    }

    @Override
    public final boolean isPushOnly() {
        return upstream.isPushOnly();
    }

    @Override
    public @Nullable Given given() {
        return upstream.given();
    }

    @Override
    public long knownSize() {
        return UNKNOWN;
    }

    @Override
    public long expectedDraws() {
        return upstream.expectedDraws();
    }

    @Override
    public final int shape() {
        int shape = 0;
        Stage<?> stage = this;
        for (; stage instanceof Operator<?, ?> operator; stage = operator.upstream) {
            shape = operator.shapeWith(shape);
        }
        return shape * 31 + stage.shape();
    }
}
