package dev.funjvm.iter.internal.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.mo.ThrowingFunction;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Transforms several elements at once. The upstream and the downstream stay on the caller's thread. */
public final class MapConcurrentOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    private final int limit;
    private final Executor executor;
    private final ThrowingFunction<? super T, ? extends R> mapper;
    private final boolean ordered;

    public MapConcurrentOp(
            Stage<T> upstream,
            int limit,
            Executor executor,
            ThrowingFunction<? super T, ? extends R> mapper,
            boolean ordered) {
        super(upstream, null);
        this.limit = Checks.positive(limit, "limit");
        this.executor = requireNonNull(executor, "executor is null");
        this.mapper = requireNonNull(mapper, "mapper is null");
        this.ordered = ordered;
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new ConcurrentSink<>(this, downstream, run);
    }

    private static final class ConcurrentSink<T extends @Nullable Object, R extends @Nullable Object> extends Relay<T> {
        private final int limit;
        private final Jobs<T, R> jobs;
        private final Sink<? super R> downstream;
        private final Run run;

        ConcurrentSink(MapConcurrentOp<T, R> op, Sink<? super R> downstream, Run run) {
            this.limit = op.limit;
            this.jobs = new Jobs<T, R>(op.mapper, op.ordered, op.executor);
            this.downstream = downstream;
            this.run = run;
        }

        @Override
        public boolean accept(T element) {
            run.holdResource();
            jobs.start(element);
            return resume();
        }

        @Override
        protected boolean resume() {
            return jobs.passOn(downstream, limit - 1);
        }

        @Override
        protected boolean flush() {
            return jobs.passOn(downstream, 0);
        }

        @Override
        protected void close() {
            jobs.close();
        }
    }
}
