package dev.funjvm.iter.internal.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Runs the upstream on another thread, a bounded number of elements ahead of the downstream. */
public record PrefetchOp<T extends @Nullable Object>(Stage<T> upstream, int capacity, Executor executor)
        implements Stage<T> {
    public PrefetchOp {
        Checks.positive(capacity, "capacity");
        requireNonNull(executor, "executor is null");
    }

    @Override
    public Driver open(Sink<? super T> downstream, Run run) {
        return new PrefetchDriver<T>(this, downstream, run);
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
        return UNKNOWN;
    }

    @Override
    public int shape() {
        return upstream.shape() * 31 + 2;
    }
}
