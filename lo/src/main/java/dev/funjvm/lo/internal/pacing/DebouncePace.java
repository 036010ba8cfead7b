package dev.funjvm.lo.internal.pacing;

import dev.funjvm.lo.internal.time.Deadline;
import org.jspecify.annotations.Nullable;

/** Holds each key's latest value until the key has been quiet for a delay, or has waited as long as it may. */
public final class DebouncePace<T extends @Nullable Object> implements Pace<T> {
    private static final class Burst<T extends @Nullable Object> {
        final Key key;
        T latest;
        long count;
        long quietAt;
        long overdueAt;

        Burst(Key key, T latest, long overdueAt) {
            this.key = key;
            this.latest = latest;
            this.overdueAt = overdueAt;
        }

        long dueAt() {
            return Math.min(quietAt, overdueAt);
        }
    }

    private final long delay;
    private final long maxWait;

    // The delays are the same for all keys, so the order of insertion is the order of expiry, and no heap is needed.
    private final KeyedQueue<Burst<T>> byLatestSubmission = new KeyedQueue<>();
    private final KeyedQueue<Burst<T>> byFirstSubmission = new KeyedQueue<>();

    public DebouncePace(long delay, long maxWait) {
        this.delay = delay;
        this.maxWait = maxWait;
    }

    @Override
    public boolean submit(Key key, T value, long now, Outlet<T> outlet) {
        Burst<T> burst = byLatestSubmission.get(key);
        if (burst == null) {
            burst = new Burst<T>(key.kept(), value, Deadline.later(now, maxWait));
            byFirstSubmission.addLast(burst.key, burst);
        }
        burst.latest = value;
        burst.count++;
        burst.quietAt = Deadline.later(now, delay);
        byLatestSubmission.addLast(burst.key, burst);
        return false;
    }

    @Override
    public void expire(long now, Outlet<T> outlet) {
        for (Burst<T> burst = earliest(); burst != null && burst.dueAt() <= now; burst = earliest()) {
            forget(burst);
            outlet.release(burst.key, burst.latest, burst.count, null);
        }
    }

    @Override
    public long nextExpiry() {
        Burst<T> burst = earliest();
        return burst == null ? Long.MAX_VALUE : burst.dueAt();
    }

    @Override
    public void flush(Outlet<T> outlet) {
        expire(Long.MAX_VALUE, outlet);
    }

    @Override
    public boolean drop(Key key) {
        Burst<T> burst = byLatestSubmission.get(key);
        if (burst != null) {
            forget(burst);
        }
        return burst != null;
    }

    @Override
    public boolean dropAll() {
        byLatestSubmission.clear();
        return byFirstSubmission.clear();
    }

    @Override
    public void reset(long now, Outlet<T> outlet) {
        byFirstSubmission.forEach(burst -> {
            burst.quietAt = Deadline.later(now, delay);
            burst.overdueAt = Deadline.later(now, maxWait);
        });
    }

    private void forget(Burst<T> burst) {
        byLatestSubmission.remove(burst.key);
        byFirstSubmission.remove(burst.key);
    }

    private @Nullable Burst<T> earliest() {
        Burst<T> quietest = byLatestSubmission.first();
        Burst<T> oldest = byFirstSubmission.first();
        return quietest != null && oldest != null && quietest.quietAt <= oldest.overdueAt ? quietest : oldest;
    }
}
