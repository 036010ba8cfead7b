package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A step that turns the elements of one stage into others; its part is a sink, or a {@link Relay}. */
public abstract class Operator<T extends @Nullable Object, R extends @Nullable Object>
        extends Blueprint<Sink<? super R>, Sink<T>> implements Stage<R> {
    protected final Stage<T> upstream;

    /** Worked out when first asked for, which an inner pipeline never is. A race only repeats the work. */
    private int shape;

    protected Operator(Stage<T> upstream, @Nullable Object callback) {
        super(callback);
        this.upstream = upstream;
    }

    @Override
    public final Driver open(Sink<? super R> downstream, Run run) {
        return open(upstream, downstream, run);
    }

    final Driver open(Stage<T> input, Sink<? super R> downstream, Run run) {
        Sink<T> sink = build(downstream, run);
        if (!run.isHot() && isStateless()) {
            sink.recipe = new Recipe<T, R>(this, downstream);
        }
        Driver driver = Stages.open(input, sink, run);
        return sink instanceof Relay<T> relay ? new Relaying(driver).build(relay, run) : driver;
    }

    /** Whether the sink remembers nothing between elements, so that another can take its place during a run. */
    protected boolean isStateless() {
        return false;
    }

    /** Whether each element's output depends on no other element. */
    public boolean isElementwise() {
        return isStateless();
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
    public long knownSize() {
        return UNKNOWN;
    }

    @Override
    public long expectedDraws() {
        return upstream.expectedDraws();
    }

    @Override
    public final int shape() {
        int folded = shape;
        if (folded == 0) {
            Stage<?> stage = this;
            for (; stage instanceof Operator<?, ?> operator; stage = operator.upstream) {
                folded = operator.shapeAfter(folded);
            }
            folded = folded * 31 + Stages.shape(stage);
            shape = folded;
        }
        return folded;
    }
}
