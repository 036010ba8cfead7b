package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Emitter;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.ThrowingConsumer;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The elements that a hand-written loop emits. */
public final class ProduceSource<T extends @Nullable Object> extends Source<T> {
    final ThrowingConsumer<? super Emitter<T>> producer;

    private ProduceSource(ThrowingConsumer<? super Emitter<T>> producer) {
        super(producer);
        this.producer = producer;
    }

    /** Runs {@code producer} in place when pushed, and on {@code executor} when pulled. */
    public static <T extends @Nullable Object> Stage<T> of(
            ThrowingConsumer<? super Emitter<T>> producer, Executor executor) {
        requireNonNull(producer, "producer is null");
        requireNonNull(executor, "executor is null");
        return new HandOffStage<T>(new ProduceSource<T>(producer), executor);
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new ProduceDriver<>(this, downstream);
    }
}
