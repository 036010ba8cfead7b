package dev.funjvm.lo.internal.parallel;

import dev.funjvm.mo.effect.Workers;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;

/** A counted loop whose workers each take the next index, one at a time, so that a slow call holds up no other. */
public final class IndexLoop {
    /** The work for one index. */
    public interface Body {
        void run(int index) throws Exception;
    }

    private final int count;
    private final Body body;
    private final Workers workers;
    private final AtomicLong next = new AtomicLong();

    /** Counted once for each worker rather than for each index, to keep the workers apart. */
    private final AtomicLong done = new AtomicLong();

    private IndexLoop(int count, Executor executor, Body body) {
        this.count = count;
        this.body = body;
        this.workers = Workers.on(executor);
    }

    public static void run(int count, int limit, Executor executor, Body body) {
        if (count > 0) {
            new IndexLoop(count, executor, body).run(Math.min(limit, count));
        }
    }

    /** Closing drops the workers that a busy executor never came to. */
    private void run(int limit) {
        try (workers) {
            for (int started = 0; started < limit && hasWorkLeft(); started++) {
                workers.start(this::work);
            }
            workers.await(() -> done.get() == count);
        }
    }

    private boolean hasWorkLeft() {
        return next.get() < count && !workers.isCancelled();
    }

    private void work() throws Exception {
        Thread thread = Thread.currentThread();
        if (thread.isInterrupted()) {
            throw new InterruptedException("interrupted between two calls");
        }
        long finished = 0;
        long index;
        while (!thread.isInterrupted() && !workers.isCancelled() && (index = next.getAndIncrement()) < count) {
            body.run((int) index);
            finished++;
        }
        if (done.addAndGet(finished) == count) {
            workers.wake();
        } else if (hasWorkLeft()) {
            // A flag that one call left set must not reach the next, so another worker takes over.
            workers.start(this::work);
        }
    }
}
