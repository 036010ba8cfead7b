package dev.funjvm.lo.internal.retry;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Workers;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One attempt with a time limit. It stays on its thread, as the body of a group whose only worker fails when the limit
 * is reached. The group then interrupts the body, and takes the interrupt back afterwards.
 */
final class TimedAttempt<T extends @Nullable Object> {
    private final Duration limit;
    private final AlarmClock clock;
    private final ThrowingSupplier<? extends T> work;

    private Runnable withdrawAlarm = () -> {};
    private @Nullable Result<T> result;
    private @Nullable Error fatal;

    TimedAttempt(Duration limit, AlarmClock clock, ThrowingSupplier<? extends T> work) {
        this.limit = limit;
        this.clock = clock;
        this.work = work;
    }

    Result<T> run() {
        Deadline deadline = Deadline.after(limit, "limit", clock);
        Workers timer = Workers.on(worker -> withdrawAlarm = deadline.onPassing(worker));
        timer.start(() -> {
            throw new TimeoutException();
        });
        Option<Exception> stop = Result.run(() -> {
                    timer.attend(this::capture);
                    timer.close();
                })
                .error();
        withdrawAlarm.run();
        if (fatal != null) {
            throw fatal;
        }
        return stop.isNone() ? requireNonNull(result) : Result.<T>err(explain(stop.orElseThrow()));
    }

    /** Keeps an {@link Error} from the group, which would add it to a timeout that is then retried. */
    private boolean capture() {
        try {
            result = Result.<T>of(work);
        } catch (Error error) {
            fatal = error;
        }
        return true;
    }

    private Exception explain(Exception stop) {
        Exception reason = stop.getCause() instanceof TimeoutException
                ? new TimeoutException("the attempt took longer than " + limit)
                : stop;
        // Not as the cause, where an interrupt would end the retries. Its stack trace shows where the attempt hung.
        requireNonNull(result).peekErr(failure -> Failures.suppress(reason, failure));
        return reason;
    }
}
