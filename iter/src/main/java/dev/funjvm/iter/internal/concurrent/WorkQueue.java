package dev.funjvm.iter.internal.concurrent;

import dev.funjvm.mo.effect.Threads;
import dev.funjvm.mo.effect.Workers;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Gives every item a worker at once, and starts a new worker only when all the others are busy. */
final class WorkQueue<I extends WorkQueue.Item> {
    /** How long an idle worker keeps a thread that others may want. Our own threads stay for the whole run. */
    private static final Duration BRIEFLY = Duration.of(200, ChronoUnit.MICROS);

    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

    interface Item {
        void run() throws Exception;

        /** Tells the owner; by then the worker counts as free, so there are never more workers than items. */
        void publish();
    }

    private final Workers workers;
    private final Duration patience;
    private final Queue<I> waiting = new ConcurrentLinkedQueue<>();

    /** The workers that are not busy, less the items that wait for one. */
    private final AtomicInteger spare = new AtomicInteger();

    /** Only its holder watches the queue, so that an item wakes one worker and not all. */
    private final Lock watch = new ReentrantLock();

    WorkQueue(Workers workers, Executor executor) {
        this.workers = workers;
        this.patience = executor.equals(Threads.executor()) ? FOREVER : BRIEFLY;
    }

    void add(I item) {
        boolean hasWorker = takeSpare();
        waiting.add(item);
        if (hasWorker) {
            workers.wake();
        } else {
            Thread owner = Thread.currentThread();
            workers.start(() -> work(/* mayWait= */ !Thread.currentThread().equals(owner)));
        }
    }

    private void work(boolean mayWait) throws Exception {
        for (I item = next(mayWait); item != null; item = next(mayWait)) {
            item.run();
            // A flag that one item left set must not reach the next.
            boolean stays = !Thread.currentThread().isInterrupted();
            if (stays) {
                spare.incrementAndGet();
            }
            item.publish();
            if (!stays) {
                return;
            }
        }
    }

    private @Nullable I next(boolean mayWait) throws InterruptedException {
        while (!workers.isCancelled()) {
            I item = waiting.poll();
            if (item != null || (!(mayWait && awaitItem()) && takeSpare())) {
                return item;
            }
        }
        return null;
    }

    private boolean awaitItem() throws InterruptedException {
        // The next item is often moments away, and passing the watch on would cost more than that.
        if (workers.idle(Duration.ZERO, this::hasWaiting)) {
            return true;
        }
        if (patience.equals(FOREVER)) {
            watch.lockInterruptibly();
        } else if (!watch.tryLock(patience.toNanos(), TimeUnit.NANOSECONDS)) {
            return false;
        }
        try {
            return workers.idle(patience, this::hasWaiting);
        } finally {
            watch.unlock();
        }
    }

    private boolean hasWaiting() {
        return !waiting.isEmpty();
    }

    private boolean takeSpare() {
        return spare.getAndUpdate(count -> Math.max(count - 1, 0)) > 0;
    }
}
