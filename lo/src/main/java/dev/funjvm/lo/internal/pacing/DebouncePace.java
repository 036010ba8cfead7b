package dev.funjvm.lo.internal.pacing;

import dev.funjvm.lo.internal.time.Deadline;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds each key's latest value until the key has been quiet for a delay, or has waited as long as it may. */
public final class DebouncePace<T extends @Nullable Object> implements Pace<T> {
    private static final class Burst<T extends @Nullable Object> {
        final @Nullable Object key;
        T latest;
        long count;
        long quietAt;
        long overdueAt;

        Burst(@Nullable Object key, T latest, long overdueAt) {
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
    private final Map<@Nullable Object, Burst<T>> byLatestSubmission = new LinkedHashMap<>();
    private final Set<Burst<T>> byFirstSubmission = new LinkedHashSet<>();

    public DebouncePace(long delay, long maxWait) {
        this.delay = delay;
        this.maxWait = maxWait;
    }

    @Override
    public boolean submit(@Nullable Object key, T value, long now, Outlet<T> outlet) {
        Burst<T> burst = byLatestSubmission.remove(key);
        if (burst == null) {
            burst = new Burst<T>(key, value, Deadline.later(now, maxWait));
            byFirstSubmission.add(burst);
        }
        burst.latest = value;
        burst.count++;
        burst.quietAt = Deadline.later(now, delay);
        byLatestSubmission.put(key, burst);
        return false;
    }

    @Override
    public void expire(long now, Outlet<T> outlet) {
        while (!byFirstSubmission.isEmpty() && nextExpiry() <= now) {
            Burst<T> burst = earliest();
            drop(burst.key);
            outlet.release(burst.key, burst.latest, burst.count);
        }
    }

    @Override
    public long nextExpiry() {
        return byFirstSubmission.isEmpty() ? Long.MAX_VALUE : earliest().dueAt();
    }

    @Override
    public void flush(Outlet<T> outlet) {
        expire(Long.MAX_VALUE, outlet);
    }

    @Override
    public boolean drop(@Nullable Object key) {
        Burst<T> burst = byLatestSubmission.remove(key);
        return burst != null && byFirstSubmission.remove(burst);
    }

    @Override
    public void reset(long now, Outlet<T> outlet) {
        for (Burst<T> burst : byFirstSubmission) {
            burst.quietAt = Deadline.later(now, delay);
            burst.overdueAt = Deadline.later(now, maxWait);
        }
    }

    private Burst<T> earliest() {
        Burst<T> quietest = byLatestSubmission.values().iterator().next();
        Burst<T> oldest = byFirstSubmission.iterator().next();
        return quietest.quietAt <= oldest.overdueAt ? quietest : oldest;
    }
}
