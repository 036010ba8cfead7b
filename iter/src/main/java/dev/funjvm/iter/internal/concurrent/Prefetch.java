package dev.funjvm.iter.internal.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.IterableSource;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.support.Lookahead;
import dev.funjvm.iter.internal.terminal.ForEachWhileTerminal;
import dev.funjvm.mo.Unchecked;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** One run of a stage on another thread, which stays a bounded number of elements ahead of this iterator. */
public final class Prefetch<T extends @Nullable Object> extends Lookahead<T> implements AutoCloseable {
    private final Stage<T> upstream;
    private final BlockingQueue<Delivery<T>> buffer = new LinkedBlockingQueue<>();
    private final Semaphore room;
    private final Workers workers;
    private volatile @Nullable Thread starter;
    private boolean started;

    private sealed interface Delivery<T extends @Nullable Object> {}

    private record Element<T extends @Nullable Object>(T value) implements Delivery<T> {}

    private record End<T extends @Nullable Object>() implements Delivery<T> {}

    private Prefetch(Stage<T> upstream, int capacity, Executor executor) {
        this.upstream = upstream;
        this.room = new Semaphore(capacity);
        this.workers = new Workers(executor, () -> buffer.add(new End<T>()));
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, int capacity, Executor executor) {
        Checks.positive(capacity, "capacity");
        requireNonNull(executor, "executor is null");
        return IterableSource.<T>of(() -> new Prefetch<T>(upstream, capacity, executor));
    }

    @Override
    protected boolean advance() {
        if (!started) {
            started = true;
            starter = Thread.currentThread();
            workers.start(this::fetch);
            starter = null;
        }
        try {
            if (buffer.take() instanceof Element<T> element) {
                room.release();
                return found(element.value());
            }
        } catch (InterruptedException e) {
            throw Unchecked.wrap(e);
        }
        workers.close();
        return false;
    }

    private void fetch() {
        if (Thread.currentThread().equals(starter)) {
            throw new IllegalStateException("prefetch needs an executor that runs it on another thread");
        }
        if (awaitRoom()) {
            new ForEachWhileTerminal<T>(element -> buffer.add(new Element<T>(element)) && awaitRoom()).run(upstream);
        }
        buffer.add(new End<T>());
    }

    /** Returns {@code false} once the run is cancelled, with the interrupt used up so that the source closes in peace. */
    private boolean awaitRoom() {
        try {
            if (!workers.isCancelled()) {
                room.acquire();
                return true;
            }
        } catch (InterruptedException e) {
            if (!workers.isCancelled()) {
                throw Unchecked.wrap(e);
            }
        }
        Thread.interrupted();
        return false;
    }

    @Override
    public void close() {
        workers.close();
    }
}
