package dev.funjvm.lo.internal.time;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Threads;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The moment on a clock at which a wait ends. */
public record Deadline(AlarmClock clock, long nanoTime) {
    public static final Deadline NEVER = new Deadline(AlarmClock.system(), Long.MAX_VALUE);
    public static final Deadline PAST = new Deadline(AlarmClock.system(), 0);

    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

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

    public boolean isNever() {
        return nanoTime == Long.MAX_VALUE;
    }

    public boolean hasPassed() {
        return !isNever() && nanosLeft() <= 0;
    }

    /**
     * Runs {@code signal} at this deadline, and returns how to withdraw it. It ends a wait, so it bypasses the executor
     * of a system clock, which the waiting work may be occupying.
     */
    public Runnable onPassing(Runnable signal) {
        if (clock instanceof SystemClock system) {
            return system.signalAt(nanoTime, signal);
        }
        return clock.scheduleAt(nanoTime, new RefusableTask(signal, refusal -> {
            Failures.report(refusal);
            signal.run();
        }))::cancel;
    }

    /** Parks until {@code done}, this deadline or an interrupt, which it leaves set. */
    public void parkUntil(BooleanSupplier done) {
        parkUntil(done, List.of());
    }

    /** Parks as {@link Threads#park} does, which may lend this thread's place to the {@code needed} tasks. */
    public void parkUntil(BooleanSupplier done, List<Promise<?>> needed) {
        if (clock instanceof SystemClock) {
            Threads.park(isNever() ? FOREVER : Duration.ofNanos(Math.max(nanosLeft(), 0)), done, needed);
        } else {
            Thread thread = Thread.currentThread();
            Runnable withdraw = onPassing(() -> LockSupport.unpark(thread));
            try {
                Threads.park(FOREVER, () -> done.getAsBoolean() || hasPassed(), needed);
            } finally {
                withdraw.run();
            }
        }
    }
}
