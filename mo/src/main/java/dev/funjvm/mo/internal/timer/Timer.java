package dev.funjvm.mo.internal.timer;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.funjvm.mo.internal.DefaultThreads;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;

/** The one timer. Its thread only hands alarms to the {@link Ringers}, and ends soon after the last. */
public final class Timer {
    static final long KEEP_ALIVE_MILLIS = 250;

    private static final ScheduledThreadPoolExecutor ALARMS = create();
    private static final Ringers RINGERS = new Ringers(ALARMS);

    private Timer() {}

    /** Returns an action that withdraws {@code task}, unless it is due. */
    public static Runnable schedule(Duration delay, Runnable task) {
        Future<?> alarm = ALARMS.schedule(() -> RINGERS.ring(task), Timeouts.nanos(delay), NANOSECONDS);
        return () -> alarm.cancel(false);
    }

    private static ScheduledThreadPoolExecutor create() {
        ScheduledThreadPoolExecutor timer =
                new ScheduledThreadPoolExecutor(1, loop -> DefaultThreads.neutral("funjvm-timer", loop));
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(KEEP_ALIVE_MILLIS, MILLISECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }
}
