package dev.funjvm.iter.internal.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.IterableSource;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.support.Lookahead;
import dev.funjvm.iter.internal.terminal.ForEachWhileTerminal;
import dev.funjvm.mo.effect.Threads;
import dev.funjvm.mo.effect.Workers;
import java.time.temporal.ChronoUnit;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One run of a stage on another thread, which stays a bounded number of elements ahead of this iterator. */
public final class Prefetch<T extends @Nullable Object> extends Lookahead<T> implements AutoCloseable {
    private final Stage<T> upstream;
    private final int capacity;
    private final Workers workers;
    private final Queue<Element<T>> buffer = new ConcurrentLinkedQueue<>();
    private final AtomicInteger held = new AtomicInteger();
    private volatile boolean finished;
    private boolean started;

    private record Element<T extends @Nullable Object>(T value) {}

    private Prefetch(Stage<T> upstream, int capacity, Executor executor) {
        this.upstream = upstream;
        this.capacity = capacity;
        this.workers = Workers.on(Threads.apart(executor));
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
            workers.start(this::fetch);
        }
        workers.await(() -> !buffer.isEmpty() || finished);
        Element<T> element = buffer.poll();
        if (element == null) {
            workers.close();
            return false;
        }
        held.decrementAndGet();
        workers.wake();
        return found(element.value());
    }

    private void fetch() {
        new ForEachWhileTerminal<T>(this::deliver).run(upstream);
        finished = true;
        workers.wake();
    }

    /** Returns once there is room for another element, or with {@code false} once the run is cancelled. */
    private boolean deliver(T value) {
        held.incrementAndGet();
        buffer.add(new Element<T>(value));
        workers.wake();
        return workers.idle(ChronoUnit.FOREVER.getDuration(), () -> held.get() < capacity);
    }

    @Override
    public void close() {
        workers.close();
    }
}
