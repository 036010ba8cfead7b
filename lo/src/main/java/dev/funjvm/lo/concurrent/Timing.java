package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Durations;
import dev.funjvm.lo.internal.time.Interruption;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Measures how long work takes, and waits for a condition. */
public final class Timing {
    private Timing() {}

    /**
     * Runs {@code work} and returns how long it took. To keep a result, see {@link #timed}.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * Timing.measure(clock, () -> clock.advance(Duration.ofSeconds(3))); // => PT3S
     * }</pre>
     */
    public static Duration measure(Runnable work) {
        return measure(AlarmClock.system(), work);
    }

    /** Runs {@code work} and returns how long it took on {@code clock}. */
    public static Duration measure(AlarmClock clock, Runnable work) {
        requireNonNull(work, "work is null");
        Timed<Boolean> timed = timed(clock, () -> {
            work.run();
            return true;
        });
        return timed.duration();
    }

    /**
     * Returns the result of {@code work} together with how long it took.
     *
     * <pre>{@code
     * Timed<Integer> answer = Timing.timed(() -> 6 * 7);
     * answer.value(); // => 42
     * answer.duration().isNegative(); // => false
     * }</pre>
     */
    public static <T extends @Nullable Object> Timed<T> timed(Supplier<? extends T> work) {
        return timed(AlarmClock.system(), work);
    }

    /** Returns the result of {@code work} together with how long it took on {@code clock}. */
    public static <T extends @Nullable Object> Timed<T> timed(AlarmClock clock, Supplier<? extends T> work) {
        requireNonNull(clock, "clock is null");
        requireNonNull(work, "work is null");
        long start = clock.nanoTime();
        T value = work.get();
        return new Timed<>(value, Duration.ofNanos(clock.nanoTime() - start));
    }

    /**
     * Waits until {@code condition} holds, and tells whether it did within {@code timeout}. The condition is tested at
     * once, again after each pause of {@code interval}, and a last time at the timeout.
     *
     * <pre>{@code
     * AtomicInteger polls = new AtomicInteger();
     * Timing.waitFor(Duration.ofMinutes(1), Duration.ofMillis(1), () -> polls.incrementAndGet() == 3); // => true
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code timeout} is negative or {@code interval} is not positive
     */
    @CanIgnoreReturnValue
    public static boolean waitFor(Duration timeout, Duration interval, BooleanSupplier condition)
            throws InterruptedException {
        return waitFor(timeout, interval, AlarmClock.system(), condition);
    }

    /** Waits on {@code clock} until {@code condition} holds, and tells whether it did within {@code timeout}. */
    @CanIgnoreReturnValue
    public static boolean waitFor(Duration timeout, Duration interval, AlarmClock clock, BooleanSupplier condition)
            throws InterruptedException {
        Deadline deadline = Deadline.after(timeout, "timeout", clock);
        long pause = Durations.positiveNanos(interval, "interval");
        requireNonNull(condition, "condition is null");
        Interruption.check();
        while (!condition.getAsBoolean()) {
            long left = deadline.nanosLeft();
            if (left <= 0) {
                return false;
            }
            clock.sleep(Duration.ofNanos(Math.min(pause, left)));
        }
        return true;
    }
}
