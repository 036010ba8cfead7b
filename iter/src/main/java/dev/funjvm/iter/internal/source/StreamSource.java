package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The elements of a stream, which the run closes. */
public final class StreamSource<T extends @Nullable Object> extends Source<T> {
    final Stream<? extends T> stream;

    public StreamSource(Stream<? extends T> stream) {
        super(null);
        this.stream = requireNonNull(stream, "stream is null");
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new StreamDriver<>(this, downstream, run);
    }
}
