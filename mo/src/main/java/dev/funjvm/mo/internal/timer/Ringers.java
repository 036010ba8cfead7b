package dev.funjvm.mo.internal.timer;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.funjvm.mo.internal.DefaultThreads;
import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.Outcome;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;

/**
 * The threads that run what is due. One serves any number of quick alarms. While alarms are waiting, the timer adds a
 * few more, and beyond those only as many as slow alarms tie up. Only the timer's thread calls this class.
 */
final class Ringers {
    private static final long REVIEW_MILLIS = 10;
    private static final int FEW = 4;

    private final ScheduledExecutorService timer;

    @SuppressWarnings("ErroneousThreadPoolConstructorChecker") // The reviews set its size.
    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(
            1,
            Integer.MAX_VALUE,
            Timer.KEEP_ALIVE_MILLIS,
            MILLISECONDS,
            new LinkedBlockingQueue<>(),
            loop -> DefaultThreads.neutral("funjvm", loop));

    private boolean isReviewDue;

    Ringers(ScheduledExecutorService timer) {
        this.timer = timer;
        threads.allowCoreThreadTimeOut(true);
    }

    void ring(Runnable task) {
        reporting(() -> threads.execute(() -> runAlone(task)));
        if (!isReviewDue) {
            reviewLater();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A review reports its own failure.
    private void reviewLater() {
        long completed = threads.getCompletedTaskCount();
        timer.schedule(() -> review(completed), REVIEW_MILLIS, MILLISECONDS);
        isReviewDue = true;
    }

    private void review(long completedBefore) {
        isReviewDue = false;
        if (threads.getQueue().isEmpty()) {
            threads.setCorePoolSize(1);
            return;
        }
        int size = threads.getPoolSize();
        boolean areTiedUp = threads.getCompletedTaskCount() - completedBefore < size;
        // Threads that get no core look tied up too, and doubling would answer a brief stall with hundreds.
        reporting(() -> threads.setCorePoolSize(areTiedUp ? size + FEW : Math.max(size, FEW)));
        reviewLater();
    }

    private static void runAlone(Runnable task) {
        Thread.currentThread().setContextClassLoader(ClassLoader.getSystemClassLoader());
        reporting(task);
    }

    private static void reporting(Runnable action) {
        Outcome.run(action::run).failure().peek(Faults::report);
    }
}
