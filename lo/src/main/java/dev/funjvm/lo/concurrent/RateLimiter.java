package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.pacing.PermitLine;
import dev.funjvm.lo.internal.pacing.PermitWait;
import dev.funjvm.lo.internal.time.Durations;
import dev.funjvm.lo.internal.time.SystemClock;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Makes callers wait, so that no stretch of time of a given length has more than a given number of them go on.
 *
 * <p>The window slides: a permit comes back that long after it was taken, and a quiet spell saves none up. Waiters are
 * served in the order they came. It is safe to use from several threads, and needs no closing.
 *
 * <p>Holds the time of each permit that is in use. To drop what is over the limit instead, see {@link Throttler}.
 */
public final class RateLimiter {
    private final PermitLine line;
    private final AlarmClock clock;

    private RateLimiter(PermitLine line, AlarmClock clock) {
        this.line = line;
        this.clock = clock;
    }

    /**
     * Creates a limiter that gives at most {@code permits} in any stretch of {@code per}. All are free at the start.
     *
     * <pre>{@code
     * RateLimiter quota = RateLimiter.of(2, Duration.ofHours(1));
     * Seq.of("a", "b", "c").map(request -> quota.tryAcquire()).toList(); // => [true, true, false]
     * }</pre>
     *
     * <p>They may all be taken at once. To space calls evenly, give one permit for a shorter time.
     *
     * @throws IllegalArgumentException if {@code permits} is less than 1, or {@code per} is not positive
     */
    public static RateLimiter of(int permits, Duration per) {
        return of(permits, per, AlarmClock.system());
    }

    /** Creates a limiter that follows {@code clock}, on which only the first of its waiters has an alarm. */
    public static RateLimiter of(int permits, Duration per, AlarmClock clock) {
        Inputs.atLeast(1, permits, "permits");
        long period = Durations.positiveNanos(per, "per");
        return new RateLimiter(new PermitLine(permits, period), requireNonNull(clock, "clock is null"));
    }

    /**
     * Waits for a permit, and takes it.
     *
     * <pre>{@code
     * ManualClock clock = ManualClock.skippingSleep();
     * RateLimiter quota = RateLimiter.of(2, Duration.ofSeconds(1), clock);
     * for (int call = 1; call <= 5; call++) {
     *     quota.acquire();
     * }
     * clock.elapsed(); // => PT2S
     * }</pre>
     *
     * @throws InterruptedException if the thread is interrupted, in which case it has used no permit
     */
    public void acquire() throws InterruptedException {
        line.acquire(clock);
    }

    /**
     * Takes a permit if one is free and nobody is waiting, and tells whether it did.
     *
     * <pre>{@code
     * ManualClock clock = new ManualClock();
     * RateLimiter quota = RateLimiter.of(1, Duration.ofSeconds(1), clock);
     * quota.tryAcquire(); // => true
     * quota.tryAcquire(); // => false
     * clock.advance(Duration.ofSeconds(1));
     * quota.tryAcquire(); // => true
     * }</pre>
     */
    public boolean tryAcquire() {
        return line.tryAcquire(clock);
    }

    /**
     * Begins a wait that blocks no thread, for an event loop or a coroutine. Once a permit is free, {@code onReady} is
     * called, and {@link SelectRun#result} takes the permit and returns how long the wait was.
     *
     * <pre>{@code
     * RateLimiter quota = RateLimiter.of(1, Duration.ofMinutes(1));
     * ManualClock loopTime = new ManualClock();
     * quota.start(loopTime, ready -> {}).result(); // => PT0S
     * SelectRun<Duration> second = quota.start(loopTime, ready -> {});
     * loopTime.advance(Duration.ofMinutes(1));
     * second.result(); // => PT1M
     * }</pre>
     *
     * <p>As in {@link Select#start(AlarmClock, Consumer)}, {@code standIn} takes the place of a system clock, and
     * {@code onReady} should only pass the run on. Later waiters stand behind the run until it is taken or withdrawn.
     */
    @CanIgnoreReturnValue
    public SelectRun<Duration> start(AlarmClock standIn, Consumer<? super SelectRun<Duration>> onReady) {
        AlarmClock time = SystemClock.replace(clock, standIn);
        return SelectRun.started(onReady, signal -> new PermitWait(line, time, signal));
    }
}
