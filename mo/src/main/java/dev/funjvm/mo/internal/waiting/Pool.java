package dev.funjvm.mo.internal.waiting;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What is known of an executor that the user gave us.
 *
 * <p>Lending is always safe, but second best: the executor's own thread has the wrapper's context and holds up no wait.
 * So an executor that may have room gets a head start. That decides only when a place is lent, never whether or to whom.
 */
public final class Pool extends Bound {
    private static final long HEAD_START = Duration.ofMillis(20).toNanos();

    /** A busy machine is often later than the usual head start in running a thread that is free. */
    private static final long WRAPPERS_HEAD_START = Duration.ofMillis(100).toNanos();

    /** Work that is not ours may have filled the executor, and nothing tells us when that has ended. */
    private static final long TRUST = Duration.ofSeconds(1).toNanos();

    private static final int UNKNOWN = Integer.MAX_VALUE;

    /** The values are weak too, as a pool leads to its jobs, and they to the executor. */
    private static final Map<Executor, WeakReference<Pool>> ALL = new WeakHashMap<>();

    /** Whether it is one of the JDK's, which set up nothing around a task. */
    final boolean isPlain;

    private final AtomicInteger occupied = new AtomicInteger();

    /** With this many of our jobs on it, the executor is taken to be full, until it starts one more. */
    private volatile int size;

    /** Until then, the size is certain enough to start a job without its wrapper at once. */
    private volatile long trustedUntil = System.nanoTime();

    private Pool(Executor executor) {
        this.isPlain = executor.getClass().getName().startsWith("java.util.concurrent.");
        this.size = executor instanceof ThreadPoolExecutor pool ? pool.getMaximumPoolSize() : UNKNOWN;
    }

    public static Pool of(Executor executor) {
        synchronized (ALL) {
            WeakReference<Pool> known = ALL.get(executor);
            Pool pool = known == null ? null : known.get();
            if (pool == null) {
                pool = new Pool(executor);
                ALL.put(executor, new WeakReference<>(pool));
            }
            return pool;
        }
    }

    /** Counts this thread as one of the executor's while it runs {@code turn}. */
    public void occupy(Runnable turn) {
        if (occupied.incrementAndGet() > size) {
            size = UNKNOWN;
            trustedUntil = System.nanoTime();
        }
        try {
            turn.run();
        } finally {
            occupied.decrementAndGet();
        }
    }

    /** Whether every job of ours that has a place here waits for other work of ours, and lends to none. */
    synchronized boolean standsStill() {
        return owners.stream().allMatch(Frame::standsStill);
    }

    @Override
    long headStartLeft(long queuedAt) {
        int running = occupied.get();
        if (running >= size) {
            return 0;
        }
        long left = HEAD_START - (System.nanoTime() - queuedAt);
        if (left <= 0) {
            size = running;
        }
        return Math.max(left, 0);
    }

    /** Works as {@link #headStartLeft}, after that has passed, for a job that would lose the wrapper's context. */
    long wrappersHeadStartLeft(long queuedAt) {
        long now = System.nanoTime();
        if (isPlain || (now - trustedUntil < 0 && occupied.get() >= size)) {
            return 0;
        }
        long left = WRAPPERS_HEAD_START - (now - queuedAt);
        if (left <= 0) {
            trustedUntil = now + TRUST;
        }
        return Math.max(left, 0);
    }
}
