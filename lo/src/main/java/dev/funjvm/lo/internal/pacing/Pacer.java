package dev.funjvm.lo.internal.pacing;

import dev.funjvm.lo.concurrent.Alarm;
import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.Locks;
import dev.funjvm.lo.internal.time.RefusableTask;
import dev.funjvm.mo.effect.Failures;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a debouncer and a throttler share: the lock around a {@link Pace}, one alarm for all keys, and the callbacks. */
public final class Pacer<T extends @Nullable Object> {
    private final Pace<T> pace;
    private final AlarmClock clock;
    private final Function<? super T, ? extends @Nullable Object> keyOf;
    private final CallbackQueue callbacks;
    private final Pace.Outlet<T> outlet;

    private final Lock lock = new ReentrantLock();
    private @Nullable Alarm alarm;
    private long alarmAt = Long.MAX_VALUE;
    private boolean closed;

    Pacer(
            Pace<T> pace,
            AlarmClock clock,
            Consumer<? super Exception> onFailure,
            Function<? super T, ? extends @Nullable Object> keyOf,
            ObjLongConsumer<? super T> action) {
        this.pace = pace;
        this.clock = clock;
        this.keyOf = keyOf;
        this.callbacks = new CallbackQueue(onFailure);
        this.outlet = (key, value, count, onStart) -> callbacks.add(key, () -> {
            if (onStart != null) {
                Locks.run(lock, () -> {
                    onStart.accept(clock.nanoTime());
                    setAlarm();
                });
            }
            action.accept(value, count);
        });
    }

    /** Tells whether the value was let through at once. */
    public boolean submit(T value) {
        Key key = Key.of(keyOf.apply(value));
        callbacks.awaitRoom();
        return update(now -> {
            if (closed) {
                throw new IllegalStateException("nothing can be submitted after close");
            }
            pace.expire(now, outlet);
            return pace.submit(key, value, now, outlet);
        });
    }

    public boolean cancel(T like) {
        Key key = Key.of(keyOf.apply(like));
        return cancel(key::equals, () -> pace.drop(key));
    }

    public boolean cancelAll() {
        return cancel(key -> true, pace::dropAll);
    }

    public void flush() {
        change(now -> pace.flush(outlet));
        callbacks.awaitDone(key -> true);
    }

    public void reset() {
        change(now -> pace.reset(now, outlet));
    }

    public void close() {
        LongConsumer lastDelivery = now -> {
            closed = true;
            pace.flush(outlet);
            pace.reset(now, outlet);
        };
        Failures.cleanUp(() -> change(lastDelivery)).orElseThrow();
        callbacks.awaitDone(key -> true);
    }

    private boolean cancel(Predicate<Key> hasKey, BooleanSupplier dropHeld) {
        boolean dropped = Locks.call(lock, () -> {
            boolean wasHeld = dropHeld.getAsBoolean();
            boolean wasQueued = callbacks.discard(hasKey);
            setAlarm();
            return wasHeld || wasQueued;
        });
        // A callback that has left the queue may not have begun yet; only waiting for it rules out a late start.
        callbacks.awaitDone(hasKey);
        return dropped;
    }

    private void ring() {
        change(now -> {
            clearAlarm();
            pace.expire(now, outlet);
        });
    }

    /** The values that are due must not wait for another submission, which may never come. */
    private void ringElsewhere(Throwable refusal) {
        Failures.report(refusal);
        AlarmClock.system().schedule(Duration.ZERO, this::ring);
    }

    private void change(LongConsumer step) {
        update(now -> {
            step.accept(now);
            return true;
        });
    }

    /** Takes a step under the lock, and then runs the callbacks that it let through. */
    private boolean update(LongPredicate step) {
        boolean answer = Locks.call(lock, () -> {
            boolean result = step.test(clock.nanoTime());
            setAlarm();
            return result;
        });
        callbacks.drain();
        return answer;
    }

    /** An alarm that rings too early is left alone and set again then, so that a busy key costs the clock nothing. */
    private void setAlarm() {
        long next = pace.nextExpiry();
        if (next == Long.MAX_VALUE) {
            clearAlarm();
        } else if (next < alarmAt) {
            clearAlarm();
            alarm = clock.scheduleAt(next, new RefusableTask(this::ring, this::ringElsewhere));
            alarmAt = next;
        }
    }

    private void clearAlarm() {
        if (alarm != null) {
            alarm.cancel();
            alarm = null;
            alarmAt = Long.MAX_VALUE;
        }
    }
}
