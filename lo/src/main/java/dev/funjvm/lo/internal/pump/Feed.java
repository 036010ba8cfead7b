package dev.funjvm.lo.internal.pump;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.mo.Unchecked;
import java.util.List;
import java.util.concurrent.Executor;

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
        Runnable interrupt = new Pump<T>(List.of(), List.of(output), this::fill).start(executor);
        output.whenClosed(() -> {
            if (isInSource) {
                interrupt.run();
            }
        });
        return output;
    }

    private void fill(Pump<T> pump) {
        try {
            Seq.<T>from(elements).forEachWhile(element -> forward(pump, element));
        } finally {
            isInSource = false;
        }
        output.close(null);
    }

    private boolean forward(Pump<T> pump, T element) {
        isInSource = false;
        try {
            isInSource = pump.send(output, element);
        } catch (InterruptedException e) {
            throw Unchecked.wrap(e);
        }
        // Asked after the flag is set, so that a close either sees the flag or is seen here.
        return !output.isClosed();
    }
}
