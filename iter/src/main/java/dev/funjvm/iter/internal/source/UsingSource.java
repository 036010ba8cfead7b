package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Parts;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Series;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Stager;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import org.jspecify.annotations.Nullable;

/** The elements read from a resource that each run opens and closes. */
public final class UsingSource<R extends @Nullable Object, T extends @Nullable Object> extends Series<T> {
    private final ThrowingSupplier<? extends R> open;
    private final ThrowingFunction<? super R, ? extends Iterable<? extends T>> read;
    private final ThrowingConsumer<? super R> close;
    private final Stager stager;

    public UsingSource(
            ThrowingSupplier<? extends R> open,
            ThrowingFunction<? super R, ? extends Iterable<? extends T>> read,
            ThrowingConsumer<? super R> close,
            Stager stager) {
        this.open = requireNonNull(open, "open is null");
        this.read = requireNonNull(read, "read is null");
        this.close = requireNonNull(close, "close is null");
        this.stager = stager;
    }

    @Override
    public int shape() {
        return read.getClass().hashCode();
    }

    @Override
    public Parts<T> parts(Run run) {
        return new Parts<T>() {
            private @Nullable ThrowingRunnable release;

            @Override
            protected @Nullable Stage<T> next() {
                if (release != null) {
                    return null;
                }
                try {
                    R resource = open.get();
                    release = () -> close.accept(resource);
                    run.holdResource();
                    return stager.<T>stageOf(requireNonNull(read.apply(resource), "read returned null"));
                } catch (Exception e) {
                    throw Unchecked.wrap(e);
                }
            }

            @Override
            protected void close() {
                if (release != null) {
                    Failures.cleanUp(release).orElseThrow();
                }
            }
        };
    }
}
