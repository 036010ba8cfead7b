package dev.funjvm.lo.internal.pacing;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The rule by which a {@link Pacer} lets values through. It is used only under the pacer's lock. */
public interface Pace<T extends @Nullable Object> {
    /** Takes the values that a rule lets through. */
    interface Outlet<T extends @Nullable Object> {
        /**
         * Queues the action for a value that stands for {@code count} submissions. It may start much later, behind a slow
         * one; {@code onStart} is then told the time, under the pacer's lock.
         */
        void release(Key key, T value, long count, @Nullable LongConsumer onStart);
    }

    /** Takes a value, and tells whether it was let through at once. */
    boolean submit(Key key, T value, long now, Outlet<T> outlet);

    /** Lets through what is due, and forgets the keys that have become idle. */
    void expire(long now, Outlet<T> outlet);

    /** Returns when {@link #expire} next has work, or {@link Long#MAX_VALUE}. */
    long nextExpiry();

    /** Lets through every value that is held. */
    void flush(Outlet<T> outlet);

    /** Drops the value held for {@code key}, and tells whether there was one. Its queued actions will not start. */
    boolean drop(Key key);

    /** Works as {@link #drop} for every key. */
    boolean dropAll();

    /** Starts the timing afresh. */
    void reset(long now, Outlet<T> outlet);
}
