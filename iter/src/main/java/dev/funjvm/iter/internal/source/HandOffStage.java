package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Makes a stage that cannot be resumed fit for pulling, by parking it on a thread between elements. */
record HandOffStage<T extends @Nullable Object>(Stage<T> pushOnly, Executor executor) implements Stage<T> {
    @Override
    public Driver open(Sink<? super T> downstream, Run run) {
        return run.isResumable() ? new HandOffDriver<T>(this, downstream, run) : pushOnly.open(downstream, run);
    }

    @Override
    public boolean isPushOnly() {
        return true;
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
        return pushOnly.shape();
    }
}
