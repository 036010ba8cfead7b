package dev.funjvm.iter.internal.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.mo.ThrowingFunction;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Transforms several elements at once. The upstream and the downstream stay on the caller's thread. */
public record MapConcurrentOp<T extends @Nullable Object, R extends @Nullable Object>(
        Stage<T> upstream,
        int limit,
        Executor executor,
        ThrowingFunction<? super T, ? extends R> mapper,
        boolean ordered)
        implements Stage<R> {
    public MapConcurrentOp {
        Checks.positive(limit, "limit");
        requireNonNull(executor, "executor is null");
        requireNonNull(mapper, "mapper is null");
    }

    @Override
    public Driver open(Sink<? super R> downstream, Run run) {
        return new MapConcurrentDriver<T, R>(this, downstream, run);
    }

    @Override
    public @Nullable Given given() {
        return upstream.given();
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    public long expectedDraws() {
        return upstream.expectedDraws();
    }

    @Override
    public int shape() {
        return upstream.shape() * 31 + 1;
    }
}
