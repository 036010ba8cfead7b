package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import org.jspecify.annotations.Nullable;

/** A stage whose resources {@code custody} keeps open, for one run. */
record InCustody<T extends @Nullable Object>(Stage<T> upstream, Custody custody) implements Stage<T> {
    @Override
    public Driver open(Sink<? super T> downstream, Run run) {
        return custody.<T>open(upstream, downstream, run);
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
        return upstream.shape();
    }
}
