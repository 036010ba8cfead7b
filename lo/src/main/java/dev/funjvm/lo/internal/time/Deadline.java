package dev.funjvm.lo.internal.time;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.Alarm;
import dev.funjvm.lo.concurrent.AlarmClock;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The moment on a clock at which a wait ends. */
public record Deadline(AlarmClock clock, long nanoTime) {
    public static final Deadline NEVER = new Deadline(AlarmClock.system(), Long.MAX_VALUE);

    public static Deadline after(Duration duration, String name, AlarmClock clock) {
        requireNonNull(clock, "clock is null");
        return new Deadline(clock, later(clock.nanoTime(), Durations.nanos(duration, name)));
    }

    /** Adds without overflow: a moment beyond the range is one that never comes. */
    public static long later(long nanoTime, long nanos) {
        long sum = nanoTime + nanos;
        return sum < nanoTime ? Long.MAX_VALUE : sum;
    }

    public long nanosLeft() {
        return nanoTime - clock.nanoTime();
    }

    public boolean hasPassed() {
        return nanoTime != Long.MAX_VALUE && nanosLeft() <= 0;
    }

    public Alarm onPassing(Runnable task) {
        return clock.scheduleAt(nanoTime, task);
    }

    /** Parks until {@code done}, this deadline or an interrupt, which it leaves set. */
    public void parkUntil(BooleanSupplier done) {
        Thread thread = Thread.currentThread();
        boolean isRealTime = clock instanceof SystemClock;
        Alarm wakeUp = isRealTime ? null : onPassing(() -> LockSupport.unpark(thread));
        try {
            while (!done.getAsBoolean() && !thread.isInterrupted() && !hasPassed()) {
                if (isRealTime && nanoTime != Long.MAX_VALUE) {
                    LockSupport.parkNanos(done, nanosLeft());
                } else {
                    LockSupport.park(done);
                }
            }
        } finally {
            if (wakeUp != null) {
                wakeUp.cancel();
            }
        }
    }
}
