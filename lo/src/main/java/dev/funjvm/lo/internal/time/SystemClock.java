package dev.funjvm.lo.internal.time;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.Alarm;
import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.internal.Failures;
import dev.funjvm.mo.effect.Threads;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;

/** Real time. All instances share one timer thread, which lives only while an alarm is set. */
public final class SystemClock implements AlarmClock {
    public static final SystemClock DEFAULT = new SystemClock(Threads.executor());

    private static final long ORIGIN = System.nanoTime();
    private static final AlarmQueue ALARMS = new AlarmQueue();
    private static final AtomicBoolean TIMER_RUNS = new AtomicBoolean();

    private final Executor executor;

    public SystemClock(Executor executor) {
        this.executor = executor;
    }

    @Override
    public long nanoTime() {
        return System.nanoTime() - ORIGIN;
    }

    @Override
    public Alarm scheduleAt(long nanoTime, Runnable task) {
        requireNonNull(task, "task is null");
        Alarm alarm = ALARMS.add(nanoTime, () -> executor.execute(task));
        startTimer();
        return alarm;
    }

    private static void startTimer() {
        if (TIMER_RUNS.compareAndSet(false, true)) {
            try {
                Threads.executor().execute(SystemClock::runTimer);
            } catch (RuntimeException | Error noThread) {
                TIMER_RUNS.set(false);
                throw noThread;
            }
        }
    }

    private static void runTimer() {
        try {
            Runnable handOver;
            while ((handOver = ALARMS.takeDue(DEFAULT::nanoTime)) != null) {
                handOver.run();
            }
        } catch (InterruptedException | RuntimeException failure) {
            Failures.report(failure);
        } finally {
            // A new thread takes over the alarms left by a failure, or set just as this one ran out of them.
            TIMER_RUNS.set(false);
            if (ALARMS.size() > 0) {
                startTimer();
            }
        }
    }
}
