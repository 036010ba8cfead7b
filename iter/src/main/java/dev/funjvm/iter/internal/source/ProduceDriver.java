package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.Emitter;
import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.effect.Failures;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Runs a producer. It cannot be resumed: the position lives on the producer's stack. */
final class ProduceDriver<T extends @Nullable Object> extends Driver implements Emitter<T> {
    private static final Exact EXACT = Exact.of(MethodHandles.lookup());

    private final ThrowingConsumer<? super Emitter<T>> producer;
    private final Sink<? super T> downstream;
    private @Nullable Thread owner;
    private boolean stopped;

    /** Kept so that a producer which catches it cannot hide it from the caller. */
    private @Nullable Throwable failure;

    ProduceDriver(ProduceSource<T> source, Sink<? super T> downstream) {
        this.producer = source.producer;
        this.downstream = downstream;
    }

    @Override
    public boolean drive() {
        owner = Thread.currentThread();
        try {
            producer.accept(this);
        } catch (Throwable thrown) {
            remember(thrown);
        } finally {
            owner = null;
        }
        Closing.rethrow(failure);
        return !stopped;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean emit(T element) {
        if (owner != Thread.currentThread()) {
            throw new IllegalStateException(
                    owner == null
                            ? "a producer must not emit after it has returned"
                            : "a producer must emit on the thread that runs it");
        }
        try {
            if (stopped) {
                throw new IllegalStateException("a producer must stop once emit has returned false or thrown");
            }
            stopped = !EXACT.downstream(downstream).accept(element);
            return !stopped;
        } catch (Throwable thrown) {
            stopped = true;
            remember(thrown);
            throw thrown;
        }
    }

    private void remember(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        } else {
            Failures.suppress(failure, thrown);
        }
    }
}
