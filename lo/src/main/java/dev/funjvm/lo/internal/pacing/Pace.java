package dev.funjvm.lo.internal.pacing;

import org.jspecify.annotations.Nullable;

/** The rule by which a {@link Pacer} lets values through. It is used only under the pacer's lock. */
public interface Pace<T extends @Nullable Object> {
    /** Takes the values that a rule lets through, each with the number of submissions it stands for. */
    interface Outlet<T extends @Nullable Object> {
        void release(@Nullable Object key, T value, long count);
    }

    /** Takes a value, and tells whether it was let through at once. */
    boolean submit(@Nullable Object key, T value, long now, Outlet<T> outlet);

    /** Lets through what is due, and forgets the keys that have become idle. */
    void expire(long now, Outlet<T> outlet);

    /** Returns when {@link #expire} next has work, or {@link Long#MAX_VALUE}. */
    long nextExpiry();

    /** Lets through every value that is held. */
    void flush(Outlet<T> outlet);

    /** Drops the value held for {@code key}, and tells whether there was one. */
    boolean drop(@Nullable Object key);

    /** Starts the timing afresh. */
    void reset(long now, Outlet<T> outlet);
}
