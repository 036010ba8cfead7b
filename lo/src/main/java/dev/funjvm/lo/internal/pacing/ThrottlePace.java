package dev.funjvm.lo.internal.pacing;

import dev.funjvm.lo.internal.time.Deadline;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets a number of each key's values through in a window that opens with the first; may hold the latest of the rest. */
public final class ThrottlePace<T extends @Nullable Object> implements Pace<T> {
    /** Tells a held null from no held value. */
    private record Held<T extends @Nullable Object>(T value) {}

    private static final class Window<T extends @Nullable Object> {
        final @Nullable Object key;
        final long endsAt;
        int passed;

        @Nullable
        Held<T> held;

        Window(@Nullable Object key, long endsAt) {
            this.key = key;
            this.endsAt = endsAt;
        }
    }

    private final long interval;
    private final int limit;
    private final boolean holdsLatest;

    /** All windows are equally long, so the order of insertion is the order in which they end. */
    private final Map<@Nullable Object, Window<T>> windows = new LinkedHashMap<>();

    public ThrottlePace(long interval, int limit, boolean holdsLatest) {
        this.interval = interval;
        this.limit = limit;
        this.holdsLatest = holdsLatest;
    }

    @Override
    public boolean submit(@Nullable Object key, T value, long now, Outlet<T> outlet) {
        Window<T> window = windowOf(key, now);
        if (window.passed < limit) {
            window.passed++;
            outlet.release(key, value, 1);
            return true;
        }
        if (holdsLatest) {
            window.held = new Held<T>(value);
        }
        return false;
    }

    @Override
    public void expire(long now, Outlet<T> outlet) {
        while (!windows.isEmpty() && oldest().endsAt <= now) {
            Window<T> ended = oldest();
            windows.remove(ended.key);
            if (releaseHeld(ended, outlet)) {
                windowOf(ended.key, now).passed++;
            }
        }
    }

    @Override
    public long nextExpiry() {
        return windows.isEmpty() ? Long.MAX_VALUE : oldest().endsAt;
    }

    @Override
    public void flush(Outlet<T> outlet) {
        windows.values().forEach(window -> releaseHeld(window, outlet));
    }

    @Override
    public boolean drop(@Nullable Object key) {
        Window<T> window = windows.get(key);
        return window != null && releaseHeld(window, (dropped, value, count) -> {});
    }

    @Override
    public void reset(long now, Outlet<T> outlet) {
        flush(outlet);
        windows.clear();
    }

    private Window<T> windowOf(@Nullable Object key, long now) {
        return windows.computeIfAbsent(key, absent -> new Window<T>(key, Deadline.later(now, interval)));
    }

    private Window<T> oldest() {
        return windows.values().iterator().next();
    }

    private boolean releaseHeld(Window<T> window, Outlet<T> outlet) {
        Held<T> held = window.held;
        if (held == null) {
            return false;
        }
        window.held = null;
        outlet.release(window.key, held.value(), 1);
        return true;
    }
}
