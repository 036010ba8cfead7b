package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Unit;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Time limits on promises. */
final class Timeouts {
    private Timeouts() {}

    static Duration checked(Duration timeout) {
        requireNonNull(timeout, "timeout is null");
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("timeout must not be negative, but is " + timeout);
        }
        return timeout;
    }

    /** Saturates where {@code Duration.toNanos} would overflow. */
    static long nanos(Duration timeout) {
        return TimeUnit.NANOSECONDS.convert(timeout);
    }

    static TimeoutException expired(Duration timeout) {
        return new TimeoutException("no outcome after " + timeout);
    }

    /** Fails {@code cell} unless it settles in time. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the cell.
    static <T extends @Nullable Object> void limit(Cell<T> cell, Duration timeout) {
        CompletableFuture<Unit> timer = new CompletableFuture<>();
        // The JDK's one timer thread must not run the user's later steps.
        timer.thenRunAsync(() -> cell.settle(new Outcome.Failure<>(expired(timeout))), Threads.executor());
        timer.completeOnTimeout(Unit.INSTANCE, nanos(timeout), TimeUnit.NANOSECONDS);
        Agenda.run(agenda -> cell.onRelease((outcome, later) -> timer.cancel(false), agenda));
    }
}
