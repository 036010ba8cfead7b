package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Watch;
import dev.funjvm.mo.effect.Workers;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one run that nobody has taken yet. The caller adds them and works on them too, so it never waits for a
 * helper that has not begun: the run ends on any executor.
 */
final class PartQueue<T extends @Nullable Object> {
    /** Fewer elements are seldom worth a thread. */
    static final int LARGE_INPUT = 1024;

    /** They are once they have taken this long, not counting the first part, which pays for loading classes. */
    private static final long SLOW_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** How long a helper waits for a slow source before it gives its thread back. */
    private static final Duration PATIENCE = Duration.ofMillis(10);

    private record Numbered<T extends @Nullable Object>(Part<T> part, long index) {}

    private final Workers helpers;
    private final int workers;
    private final ObjLongConsumer<Stage<T>> work;
    private final Thread caller = Thread.currentThread();
    private final Queue<Numbered<T>> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicLong taken = new AtomicLong();
    private final AtomicLong done = new AtomicLong();
    private final AtomicInteger helping = new AtomicInteger();
    private volatile boolean allAdded;
    private volatile boolean finished;
    private volatile long awaited;

    // Only the caller touches these four.
    private long added;
    private boolean shared;
    private long firstDoneAt;
    private boolean callerFailed;

    /** {@code work} gets each part with its position. The caller is one of the {@code workers}. */
    PartQueue(Workers helpers, int workers, ObjLongConsumer<Stage<T>> work) {
        this.helpers = helpers;
        this.workers = workers;
        this.work = work;
    }

    /** Notes that there are at least about this many elements. */
    void expect(long elements) {
        shared |= elements >= LARGE_INPUT;
    }

    void add(Part<T> part) {
        waiting.add(new Numbered<T>(part, added++));
    }

    /** Works until few enough parts are waiting to read on, which bounds the memory. */
    void catchUp() {
        helpers.wake();
        callerFailed = true;
        workDownTo(shared ? 2L * (workers - 1) : 0);
        callerFailed = false;
    }

    /** Works until no part is waiting, and waits for those that the helpers have taken. */
    void drain() {
        helpers.wake();
        workDownTo(0);
        long all = added;
        awaited = all;
        // A helper's failure ends this wait without an interrupt.
        helpers.shielded(() -> {
            helpers.await(() -> done.get() == all);
            return true;
        });
    }

    void finish() {
        allAdded = true;
        drain();
        finished = true;
    }

    boolean hasFailed() {
        return helpers.isCancelled() || callerFailed;
    }

    /** Whether the run has failed or this thread is interrupted. A part that outlives the run is a plain sequence. */
    boolean isStopping() {
        return !finished && (helpers.isCancelled() || Thread.currentThread().isInterrupted());
    }

    private void checkRunning() {
        if (isStopping()) {
            throw Watch.stop();
        }
    }

    private void workDownTo(long mostWaiting) {
        recruit();
        while (added - taken.get() > mostWaiting && workOnNext()) {
            shared = shared || hasProvedSlow();
            recruit();
        }
    }

    private boolean hasProvedSlow() {
        long now = System.nanoTime();
        if (done.get() == 1) {
            firstDoneAt = now;
        }
        return now - firstDoneAt > SLOW_NANOS;
    }

    private void recruit() {
        while (shared && helping.get() < Math.min(workers - 1, added - taken.get())) {
            checkRunning();
            helping.incrementAndGet();
            helpers.start(this::help);
        }
    }

    private void help() {
        try {
            while (workOnNext() || moreCame()) {
                // Both conditions do the work.
            }
        } finally {
            helping.decrementAndGet();
        }
    }

    /** An executor may run a helper on the caller's own thread, and then nobody is left to add a part. */
    private boolean moreCame() {
        return !Thread.currentThread().equals(caller)
                && helpers.idle(PATIENCE, () -> allAdded || !waiting.isEmpty())
                && !(allAdded && waiting.isEmpty());
    }

    private boolean workOnNext() {
        checkRunning();
        Numbered<T> next = waiting.poll();
        if (next == null) {
            return false;
        }
        taken.incrementAndGet();
        work.accept(next.part(), next.index());
        if (done.incrementAndGet() == awaited) {
            helpers.wake();
        }
        return true;
    }
}
