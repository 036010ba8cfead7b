package dev.funjvm.lo.concurrent;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.time.AlarmQueue;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Durations;
import dev.funjvm.lo.internal.time.Interruption;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A clock that moves only when told to, for testing code that waits without making the test wait.
 *
 * <p>It starts at zero and is safe to use from several threads.
 */
public final class ManualClock implements AlarmClock {
    private final AlarmQueue alarms = new AlarmQueue();
    private final AtomicLong now = new AtomicLong();
    private final boolean skipsSleep;

    /** Creates a clock on which a sleeping thread waits until another calls {@link #advance}. */
    public ManualClock() {
        this(false);
    }

    private ManualClock(boolean skipsSleep) {
        this.skipsSleep = skipsSleep;
    }

    /**
     * Creates a clock on which {@link #sleep} advances the time instead of waiting for it. One thread can then test a
     * blocking {@link Retry} or {@link Timing#waitFor}.
     *
     * <pre>{@code
     * ManualClock clock = ManualClock.skippingSleep();
     * Timing.waitFor(Duration.ofHours(1), Duration.ofMinutes(1), clock, () -> false); // => false
     * clock.elapsed(); // => PT1H
     * }</pre>
     */
    public static ManualClock skippingSleep() {
        return new ManualClock(true);
    }

    /**
     * Moves the time forward, and runs the tasks that fall due on the calling thread, each at its own time.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<Duration> rung = new ArrayList<>();
     * clock.schedule(Duration.ofSeconds(5), () -> rung.add(clock.elapsed()));
     * clock.schedule(Duration.ofSeconds(2), () -> rung.add(clock.elapsed()));
     * clock.advance(Duration.ofMinutes(1));
     * rung; // => [PT2S, PT5S]
     * }</pre>
     *
     * <p>A task's exception reaches the caller and leaves the clock at that task's time.
     *
     * @throws IllegalArgumentException if {@code duration} is negative
     */
    public void advance(Duration duration) {
        long target = Deadline.later(now.get(), Durations.nanos(duration, "duration"));
        Runnable task;
        while ((task = alarms.pollDue(target, time -> now.accumulateAndGet(time, Math::max))) != null) {
            task.run();
        }
    }

    /**
     * Returns how far the clock has been advanced.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * clock.advance(Duration.ofSeconds(90));
     * clock.elapsed(); // => PT1M30S
     * }</pre>
     */
    public Duration elapsed() {
        return Duration.ofNanos(now.get());
    }

    /**
     * Counts the alarms that have neither run nor been cancelled. A thread that waits on this clock has one.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * clock.schedule(Duration.ofSeconds(1), () -> {});
     * clock.pendingAlarms(); // => 1
     * }</pre>
     */
    public int pendingAlarms() {
        return alarms.size();
    }

    /**
     * Blocks until at least {@code count} alarms are pending. Call it before {@link #advance} to be sure that another
     * thread has begun to wait.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * Channel<String> silent = Channel.bounded(1);
     * FutureTask<Received<String>> reader = new FutureTask<>(() -> silent.tryReceive(Duration.ofDays(1), clock));
     * Threads.executor().execute(reader);
     * clock.awaitAlarms(1);
     * clock.advance(Duration.ofDays(1));
     * reader.get(); // => Empty
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public void awaitAlarms(int count) throws InterruptedException {
        Inputs.atLeast(0, count, "count");
        alarms.awaitSize(count);
    }

    /**
     * Returns the nanoseconds since an origin of the clock's choice.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * clock.advance(Duration.ofMillis(2));
     * clock.nanoTime(); // => 2000000
     * }</pre>
     */
    @Override
    public long nanoTime() {
        return now.get();
    }

    /**
     * Runs {@code task} once {@link #nanoTime()} has reached the given value, and never inside this call.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * List<Long> rung = new ArrayList<>();
     * clock.scheduleAt(500, () -> rung.add(clock.nanoTime()));
     * clock.advance(Duration.ofSeconds(1));
     * rung; // => [500]
     * }</pre>
     */
    @Override
    @CanIgnoreReturnValue
    public Alarm scheduleAt(long nanoTime, Runnable task) {
        return alarms.add(nanoTime, task);
    }

    /**
     * Blocks until {@code duration} has passed on this clock.
     *
     * <pre>{@code
     * ManualClock clock = ManualClock.skippingSleep();
     * clock.sleep(Duration.ofHours(8));
     * clock.elapsed(); // => PT8H
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code duration} is negative
     */
    @Override
    public void sleep(Duration duration) throws InterruptedException {
        if (skipsSleep) {
            Interruption.check();
            advance(duration);
        } else {
            AlarmClock.super.sleep(duration);
        }
    }

    @Override
    public String toString() {
        return "ManualClock(" + elapsed() + ")";
    }
}
