package dev.funjvm.lo.internal.pacing;

import dev.funjvm.lo.internal.time.Deadline;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a number of each key's values through in a window, and may hold the latest of the rest.
 *
 * <p>The limit is on the actions that start. A window counts from the start of its first, and the values still queued
 * when it ends count towards the next. Otherwise those that pile up behind a slow action would all start at once.
 */
public final class ThrottlePace<T extends @Nullable Object> implements Pace<T> {
    /** Tells a held null from no held value. */
    private record Held<T extends @Nullable Object>(T value) {}

    private static final class Window<T extends @Nullable Object> {
        final Key key;
        long endsAt;
        int passed;
        int queued;
        boolean hasStarted;

        @Nullable
        Held<T> held;

        Window(Key key) {
            this.key = key;
        }
    }

    private final long interval;
    private final int limit;
    private final boolean holdsLatest;

    /** All windows are equally long, so the order of insertion is the order in which they end. */
    private final KeyedQueue<Window<T>> running = new KeyedQueue<>();

    /** Windows whose time ran out with values queued. Each runs again when one of them starts. */
    private final KeyedQueue<Window<T>> stalled = new KeyedQueue<>();

    public ThrottlePace(long interval, int limit, boolean holdsLatest) {
        this.interval = interval;
        this.limit = limit;
        this.holdsLatest = holdsLatest;
    }

    @Override
    public boolean submit(Key key, T value, long now, Outlet<T> outlet) {
        Window<T> window = find(key);
        if (window == null) {
            window = new Window<T>(key.kept());
            open(window, now);
        }
        if (window.passed < limit) {
            // A value that found room in a stalled window is later than the held one.
            window.held = null;
            pass(window, value, outlet);
            return true;
        }
        if (holdsLatest) {
            window.held = new Held<T>(value);
        }
        return false;
    }

    @Override
    public void expire(long now, Outlet<T> outlet) {
        for (Window<T> ended = running.first(); ended != null && ended.endsAt <= now; ended = running.first()) {
            running.remove(ended.key);
            ended.hasStarted = false;
            ended.passed = ended.queued;
            Held<T> held = ended.held;
            if (ended.queued > 0) {
                stalled.addLast(ended.key, ended);
            } else if (held != null) {
                ended.held = null;
                open(ended, now);
                pass(ended, held.value(), outlet);
            }
        }
    }

    @Override
    public long nextExpiry() {
        Window<T> oldest = running.first();
        return oldest == null ? Long.MAX_VALUE : oldest.endsAt;
    }

    @Override
    public void flush(Outlet<T> outlet) {
        forEachWindow(window -> {
            Held<T> held = window.held;
            if (held != null) {
                window.held = null;
                outlet.release(window.key, held.value(), 1, null);
            }
        });
    }

    @Override
    public boolean drop(Key key) {
        Window<T> window = find(key);
        if (window == null) {
            return false;
        }
        stalled.remove(window.key);
        return empty(window);
    }

    @Override
    public boolean dropAll() {
        AtomicBoolean heldAny = new AtomicBoolean();
        forEachWindow(window -> heldAny.compareAndSet(false, empty(window)));
        stalled.clear();
        return heldAny.get();
    }

    @Override
    public void reset(long now, Outlet<T> outlet) {
        flush(outlet);
        dropAll();
        running.clear();
    }

    private void pass(Window<T> window, T value, Outlet<T> outlet) {
        window.passed++;
        window.queued++;
        outlet.release(window.key, value, 1, now -> started(window, now));
    }

    private void started(Window<T> window, long now) {
        if (window.queued == 0) {
            // The window was dropped or reset meanwhile.
            return;
        }
        if (!window.hasStarted || window.endsAt <= now) {
            stalled.remove(window.key);
            open(window, now);
            window.hasStarted = true;
            window.passed = window.queued;
        }
        window.queued--;
    }

    private void open(Window<T> window, long now) {
        window.endsAt = Deadline.later(now, interval);
        running.addLast(window.key, window);
    }

    /** Forgets the held and the queued values, and tells whether one was held. */
    private boolean empty(Window<T> window) {
        boolean wasHeld = window.held != null;
        window.held = null;
        window.queued = 0;
        return wasHeld;
    }

    private @Nullable Window<T> find(Key key) {
        Window<T> window = running.get(key);
        return window == null ? stalled.get(key) : window;
    }

    private void forEachWindow(Consumer<Window<T>> action) {
        stalled.forEach(action);
        running.forEach(action);
    }
}
