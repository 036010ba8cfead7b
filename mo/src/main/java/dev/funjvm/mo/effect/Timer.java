package dev.funjvm.mo.effect;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The one timer. Its thread only starts other threads, and ends soon after the last alarm. */
final class Timer {
    private static final ScheduledThreadPoolExecutor ALARMS = create();

    private Timer() {}

    static Runnable schedule(Duration delay, Runnable task) {
        Future<?> alarm = ALARMS.schedule(() -> ring(task), Timeouts.nanos(delay), TimeUnit.NANOSECONDS);
        return () -> alarm.cancel(false);
    }

    private static void ring(Runnable task) {
        try {
            neutralThread("funjvm", task).start();
        } catch (Error noThread) {
            Failures.report(noThread);
        }
    }

    private static ScheduledThreadPoolExecutor create() {
        ScheduledThreadPoolExecutor timer =
                new ScheduledThreadPoolExecutor(1, loop -> neutralThread("funjvm-timer", loop));
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(250, TimeUnit.MILLISECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }

    /** A platform thread, since a virtual one needs a free carrier, that inherits nothing from its creator. */
    private static Thread neutralThread(String name, Runnable task) {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread thread;
        try {
            thread = new Thread(root, task, name, 0, /* inheritThreadLocals= */ false);
        } catch (LinkageError beforeAndroid14) {
            thread = new Thread(root, task, name);
        }
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        thread.setDaemon(true);
        return thread;
    }
}
