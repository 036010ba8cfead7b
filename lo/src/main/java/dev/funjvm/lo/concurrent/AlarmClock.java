package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Durations;
import dev.funjvm.lo.internal.time.Interruption;
import dev.funjvm.lo.internal.time.SystemClock;
import java.time.Duration;
import java.util.concurrent.Executor;

/** Tells the time and runs tasks later. Use {@link #system()} in production and a {@link ManualClock} in tests. */
public interface AlarmClock {
    /**
     * Returns the clock that follows real time. Its tasks run on {@link dev.funjvm.mo.effect.Threads#executor()}, or on
     * the executor given.
     *
     * <pre>{@code
     * CompletableFuture<String> rung = new CompletableFuture<>();
     * AlarmClock.system().schedule(Duration.ofMillis(1), () -> rung.complete("ring"));
     * rung.get(); // => "ring"
     * }</pre>
     *
     * <p>All clocks share one timer thread, which runs no task and ends soon after the last alarm. A task inherits no
     * thread-locals from whoever set it. Its failure, or the executor's refusal of it, goes to the uncaught exception
     * handler.
     */
    static AlarmClock system() {
        return SystemClock.DEFAULT;
    }

    /** Returns a clock that follows real time and runs its tasks on {@code executor}. */
    static AlarmClock system(Executor executor) {
        return new SystemClock(requireNonNull(executor, "executor is null"));
    }

    /**
     * Returns the nanoseconds since an origin of the clock's choice. The value is never negative and never falls.
     *
     * <pre>{@code
     * AlarmClock clock = AlarmClock.system();
     * clock.nanoTime() <= clock.nanoTime(); // => true
     * }</pre>
     */
    long nanoTime();

    /**
     * Runs {@code task} once {@link #nanoTime()} has reached the given value, and never inside this call.
     *
     * <pre>{@code
     * AlarmClock clock = AlarmClock.system();
     * Alarm inAnHour = clock.scheduleAt(clock.nanoTime() + TimeUnit.HOURS.toNanos(1), () -> {});
     * inAnHour.cancel(); // => true
     * }</pre>
     */
    @CanIgnoreReturnValue
    Alarm scheduleAt(long nanoTime, Runnable task);

    /**
     * Runs {@code task} after {@code delay}.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<String> log = new ArrayList<>();
     * clock.schedule(Duration.ofMinutes(3), () -> log.add("tea"));
     * clock.advance(Duration.ofMinutes(3));
     * log; // => [tea]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code delay} is negative
     */
    @CanIgnoreReturnValue
    default Alarm schedule(Duration delay, Runnable task) {
        return scheduleAt(Deadline.later(nanoTime(), Durations.nanos(delay, "delay")), task);
    }

    /**
     * Blocks until {@code duration} has passed on this clock.
     *
     * <pre>{@code
     * AlarmClock clock = ManualClock.skippingSleep();
     * clock.sleep(Duration.ofMillis(1));
     * clock.nanoTime(); // => 1000000
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code duration} is negative
     */
    default void sleep(Duration duration) throws InterruptedException {
        Deadline.after(duration, "duration", this).parkUntil(() -> false);
        Interruption.check();
    }
}
