package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Stager;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import org.jspecify.annotations.Nullable;

/** The elements read from a resource that each run opens and closes. */
public final class UsingSource<R extends @Nullable Object, T extends @Nullable Object> implements Stage<T> {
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
    public Driver open(Sink<? super T> downstream, Run run) {
        return new UsingDriver(downstream, run);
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
        return read.getClass().hashCode();
    }

    private final class UsingDriver extends Driver {
        private final Sink<? super T> downstream;
        private final Run run;
        private @Nullable Runnable release;
        private @Nullable Driver reader;

        UsingDriver(Sink<? super T> downstream, Run run) {
            this.downstream = downstream;
            this.run = run;
        }

        @Override
        public boolean drive() {
            if (reader == null) {
                reader = stager.<T>stageOf(acquire()).open(downstream, run);
            }
            return reader.drive();
        }

        private Iterable<? extends T> acquire() {
            try {
                R resource = open.get();
                release = () -> release(resource);
                run.holdResource();
                return requireNonNull(read.apply(resource), "read returned null");
            } catch (Exception e) {
                throw Unchecked.wrap(e);
            }
        }

        private void release(R resource) {
            try {
                close.accept(resource);
            } catch (Exception e) {
                throw Unchecked.wrap(e);
            }
        }

        @Override
        public void close() {
            if (release != null) {
                Closing.closeThen(reader, release);
            }
        }
    }
}
