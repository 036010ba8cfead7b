package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Lease;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Series;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Unwrapper;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import org.jspecify.annotations.Nullable;

/** The elements read from a resource that each run opens and closes. */
public final class UsingSource<R extends @Nullable Object, T extends @Nullable Object> extends Series<T> {
    private final ThrowingSupplier<? extends R> open;
    private final ThrowingFunction<? super R, ? extends Iterable<? extends T>> read;
    private final ThrowingConsumer<? super R> close;
    private final Unwrapper unwrapper;

    public UsingSource(
            ThrowingSupplier<? extends R> open,
            ThrowingFunction<? super R, ? extends Iterable<? extends T>> read,
            ThrowingConsumer<? super R> close,
            Unwrapper unwrapper) {
        super(null);
        this.open = requireNonNull(open, "open is null");
        this.read = requireNonNull(read, "read is null");
        this.close = requireNonNull(close, "close is null");
        this.unwrapper = unwrapper;
    }

    @Override
    public int shape() {
        return read.getClass().hashCode();
    }

    @Override
    public Itinerary<T> itinerary(Run run) {
        return new Itinerary<T>() {
            private @Nullable Lease lease;

            @Override
            protected boolean isReady() {
                return lease == null || lease.settle();
            }

            @Override
            protected @Nullable Stage<T> next() {
                if (lease != null) {
                    return null;
                }
                try {
                    R resource = open.get();
                    lease = new Lease(() -> close.accept(resource), run);
                    return unwrapper.<T>stageOf(requireNonNull(read.apply(resource), "read returned null"));
                } catch (Exception e) {
                    throw Unchecked.wrap(e);
                }
            }

            @Override
            protected void close() {
                if (lease != null) {
                    lease.close();
                }
            }
        };
    }
}
