package dev.funjvm.lo.internal.time;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.Alarm;
import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.Locks;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Threads;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/**
 * Real time. Each clock keeps one entry in mo's timer, for its earliest alarm. The thread that this starts hands all
 * that is due to the executor, in order, so a slow or blocking executor holds up no other clock.
 */
public final class SystemClock implements AlarmClock {
    public static final SystemClock DEFAULT = new SystemClock(Threads.executor());

    private static final long ORIGIN = System.nanoTime();

    private final AlarmQueue alarms = new AlarmQueue();
    private final Executor executor;

    private final Lock lock = new ReentrantLock();
    private Runnable withdrawWakeUp = () -> {};
    private long wakeUpAt = Long.MAX_VALUE;
    private boolean isRinging;

    public SystemClock(Executor executor) {
        this.executor = executor;
    }

    /** Lets a caller with a time of its own, such as a coroutine, replace real time, but not a clock that was chosen. */
    public static AlarmClock replace(AlarmClock clock, AlarmClock standIn) {
        requireNonNull(standIn, "standIn is null");
        return clock instanceof SystemClock ? standIn : clock;
    }

    @Override
    public long nanoTime() {
        return System.nanoTime() - ORIGIN;
    }

    @Override
    public Alarm scheduleAt(long nanoTime, Runnable task) {
        Alarm alarm = alarms.add(nanoTime, task);
        setWakeUp();
        return () -> {
            boolean wasPending = alarm.cancel();
            setWakeUp();
            return wasPending;
        };
    }

    /** Runs {@code task} on mo's shared threads, whatever state the executor is in, and returns how to withdraw it. */
    Runnable signalAt(long nanoTime, Runnable task) {
        long now = nanoTime();
        return Threads.schedule(Duration.ofNanos(nanoTime > now ? nanoTime - now : 0), task);
    }

    /** A wake-up that has become too early is left alone: it finds nothing due, and sets the next. */
    private void setWakeUp() {
        Locks.run(lock, () -> {
            long next = alarms.earliest();
            if (next == Long.MAX_VALUE) {
                clearWakeUp();
            } else if (next < wakeUpAt && !isRinging) {
                clearWakeUp();
                withdrawWakeUp = signalAt(next, this::ring);
                wakeUpAt = next;
            }
        });
    }

    private void clearWakeUp() {
        withdrawWakeUp.run();
        withdrawWakeUp = () -> {};
        wakeUpAt = Long.MAX_VALUE;
    }

    private void ring() {
        if (!Locks.call(lock, this::takeTurn)) {
            return;
        }
        try {
            Runnable due;
            while ((due = alarms.pollDue(nanoTime(), time -> {})) != null) {
                handOver(due);
                // A task that ran in place may have left the flag set, which is not meant for the next.
                Thread.interrupted();
            }
        } finally {
            Locks.run(lock, () -> isRinging = false);
            setWakeUp();
        }
    }

    /** A wake-up that was withdrawn too late may find another thread ringing. */
    private boolean takeTurn() {
        if (isRinging) {
            return false;
        }
        isRinging = true;
        clearWakeUp();
        return true;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback takes the only outcome there is.
    private void handOver(Runnable task) {
        Consumer<Throwable> onRefusal =
                task instanceof RefusableTask refusable ? refusable.onRefusal() : Failures::report;
        Promise.of(executor, () -> runReporting(task)).toCompletableFuture().whenComplete((ran, refusal) -> {
            if (refusal != null) {
                onRefusal.accept(refusal);
            }
        });
    }

    private static boolean runReporting(Runnable task) {
        try {
            task.run();
        } catch (Throwable failure) {
            Failures.report(failure);
        }
        return true;
    }
}
