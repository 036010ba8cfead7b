package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The moment on a clock at which a wait ends. */
record Deadline(AlarmClock clock, long nanoTime) {
    static final Deadline NEVER = new Deadline(AlarmClock.system(), Long.MAX_VALUE);

    static Deadline after(Duration duration, String name, AlarmClock clock) {
        requireNonNull(clock, "clock is null");
        return new Deadline(clock, later(clock.nanoTime(), Arguments.nanos(duration, name)));
    }

    /** Adds without overflow: a moment beyond the range is one that never comes. */
    static long later(long nanoTime, long nanos) {
        long sum = nanoTime + nanos;
        return sum < nanoTime ? Long.MAX_VALUE : sum;
    }

    long nanosLeft() {
        return nanoTime - clock.nanoTime();
    }

    boolean hasPassed() {
        return nanoTime != Long.MAX_VALUE && nanosLeft() <= 0;
    }

    /** Parks until {@code done}, this deadline or an interrupt, which it leaves set. */
    void parkUntil(BooleanSupplier done) {
        Thread thread = Thread.currentThread();
        boolean isRealTime = clock instanceof SystemClock;
        Alarm wakeUp = isRealTime ? null : clock.scheduleAt(nanoTime, () -> LockSupport.unpark(thread));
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
