package dev.funjvm.lo.internal.pump;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.mo.Unchecked;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;

/** Fills a channel from an iterable in the background. */
public final class Feed<T> {
    private final ChannelCore<T> output;
    private final Iterable<? extends T> elements;

    /** Closing fails a blocked send by itself; only a task that is inside its source needs an interrupt. */
    private volatile boolean isInSource = true;

    public Feed(int capacity, Iterable<? extends T> elements) {
        this.output = new ChannelCore<>(capacity, null);
        this.elements = requireNonNull(elements, "elements is null");
    }

    public ChannelCore<T> start(Executor executor) {
        requireNonNull(executor, "executor is null");
        List<ChannelCore<T>> outputs = List.of(output);
        FutureTask<Boolean> task = new FutureTask<>(() -> Pump.guard(outputs, this::fill), true);
        output.whenClosed(() -> task.cancel(isInSource));
        Pump.start(executor, outputs, task);
        return output;
    }

    private void fill() {
        try {
            Seq.<T>from(elements).forEachWhile(this::forward);
        } finally {
            isInSource = false;
        }
        output.close(null);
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
