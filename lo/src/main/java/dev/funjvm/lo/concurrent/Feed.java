package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Unchecked;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;

/** Fills a channel from an iterable in the background. */
final class Feed<T> {
    private final Channel<T> output;
    private final Iterable<? extends T> elements;

    /** Closing fails a blocked send by itself; only a task that is inside its source needs an interrupt. */
    private volatile boolean isInSource = true;

    Feed(int capacity, Iterable<? extends T> elements) {
        this.output = Channel.bounded(capacity);
        this.elements = requireNonNull(elements, "elements is null");
    }

    Channel<T> start(Executor executor) {
        requireNonNull(executor, "executor is null");
        List<Channel<T>> outputs = List.of(output);
        FutureTask<Boolean> task = new FutureTask<>(() -> Pump.guard(outputs, this::fill), true);
        output.core.whenClosed(() -> task.cancel(isInSource));
        Pump.start(executor, outputs, task);
        return output;
    }

    private void fill() {
        try {
            Seq.<T>from(elements).forEachWhile(this::forward);
        } finally {
            isInSource = false;
        }
        output.close();
    }

    private boolean forward(T element) {
        isInSource = false;
        try {
            isInSource = Pump.send(output, element);
        } catch (InterruptedException e) {
            throw Unchecked.wrap(e);
        }
        // Asked after the flag is set, so that a close either sees the flag or is seen here.
        return !output.isClosed();
    }
}
