package dev.funjvm.lo.internal.pacing;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.internal.time.Claim;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.StartedWait;
import dev.funjvm.mo.effect.Failures;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A wait for a permit that blocks no thread. It is ready once it is the first in line and a permit is free. */
public final class PermitWait implements StartedWait<Duration> {
    private final PermitLine line;
    private final AlarmClock clock;
    private final Runnable onReady;
    private final long startedAt;
    private final Runnable waiter = this::watchTheTime;
    private final Claim claim = new Claim();

    private volatile boolean isReady;
    private volatile boolean isWithdrawn;
    private volatile @Nullable RuntimeException fromClock;
    private volatile Runnable withdrawAlarm = () -> {};

    public PermitWait(PermitLine line, AlarmClock clock, Runnable onReady) {
        this.line = line;
        this.clock = clock;
        this.onReady = onReady;
        this.startedAt = clock.nanoTime();
    }

    @Override
    public void start() {
        if (line.join(waiter)) {
            watchTheTime();
        }
    }

    @Override
    public Duration result() {
        claim.take(isReady);
        try {
            RuntimeException failure = fromClock;
            if (failure != null) {
                throw failure;
            }
            line.take(clock);
            return Duration.ofNanos(clock.nanoTime() - startedAt);
        } finally {
            line.leave(waiter);
        }
    }

    @Override
    public boolean withdraw() {
        return claim.withdraw(() -> {
            isWithdrawn = true;
            withdrawAlarm.run();
            line.leave(waiter);
        });
    }

    /** Runs on the thread of the previous waiter, to which nothing may be thrown. */
    private void watchTheTime() {
        try {
            long wait = line.nanosUntilFree();
            if (wait == 0) {
                announce();
                return;
            }
            withdrawAlarm = new Deadline(clock, Deadline.later(clock.nanoTime(), wait)).onPassing(this::announce);
        } catch (RuntimeException failure) {
            fromClock = failure;
            announce();
        }
        // A withdrawal that came meanwhile found no alarm to cancel.
        if (isWithdrawn) {
            withdrawAlarm.run();
        }
    }

    private void announce() {
        isReady = true;
        try {
            if (!isWithdrawn) {
                onReady.run();
            }
        } catch (Throwable failure) {
            Failures.report(failure);
        }
    }
}
