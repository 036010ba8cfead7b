package dev.funjvm.iter.internal.operator;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a fresh {@link Step} in each run, and keeps what the step gives out while the downstream is paused. */
public final class StepOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final Supplier<Step<T, R>> steps;

    public StepOp(Stage<T> upstream, Supplier<Step<T, R>> steps) {
        super(upstream, steps.get());
        this.steps = steps;
    }

    @Override
    public long knownSize() {
        long size = upstream.knownSize();
        return size == UNKNOWN ? UNKNOWN : steps.get().sizeAfter(size);
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new StepSink<>(this, downstream, run);
    }

    private static final class StepSink<T extends @Nullable Object, R extends @Nullable Object> extends Relay<T>
            implements Step.Output<R> {
        private static final Exact EXACT = Exact.of(MethodHandles.lookup());

        private final Step<T, R> step;
        private final Sink<? super R> downstream;
        private final boolean resumable;
        private final Backlog<R> owed = new Backlog<>();
        private boolean paused;
        private @Nullable Iterator<R> rest;

        StepSink(StepOp<T, R> op, Sink<? super R> downstream, Run run) {
            this.step = op.steps.get();
            this.downstream = downstream;
            this.resumable = run.isResumable();
        }

        @Override
        public boolean accept(T element) {
            EXACT.callback(step).accept(element, this);
            return !paused;
        }

        @Override
        public void give(R result) {
            if (!paused) {
                paused = !EXACT.downstream(downstream).accept(result);
            } else if (resumable) {
                owed.add(result);
            }
        }

        @Override
        protected boolean resume() {
            paused = false;
            while (!paused && !owed.isEmpty()) {
                give(owed.takeOldest());
            }
            return !paused;
        }

        @Override
        protected boolean flush() {
            if (rest == null) {
                rest = step.finish();
            }
            paused = false;
            while (!paused && rest.hasNext()) {
                give(rest.next());
            }
            return !paused;
        }
    }
}
