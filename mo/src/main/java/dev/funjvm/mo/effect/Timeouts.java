package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Time limits on promises. */
final class Timeouts {
    private Timeouts() {}

    @CanIgnoreReturnValue
    static Duration checked(Duration timeout) {
        return checked(timeout, "timeout");
    }

    @CanIgnoreReturnValue
    static Duration checked(Duration duration, String name) {
        if (requireNonNull(duration, () -> name + " is null").isNegative()) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + duration);
        }
        return duration;
    }

    /** Saturates where {@code Duration.toNanos} would overflow. */
    static long nanos(Duration timeout) {
        return TimeUnit.NANOSECONDS.convert(timeout);
    }

    static TimeoutException expired(Duration timeout) {
        return new TimeoutException("no outcome after " + timeout);
    }

    /** Returns a cell that settles as {@code source} does, or fails if that takes too long. */
    static <T extends @Nullable Object> Cell<T> limit(Cell<T> source, Duration timeout) {
        Cell<T> limited = new Cell<>();
        Agenda.run(agenda -> limited.relay(source, limited::settle, agenda));
        if (!limited.isSettled()) {
            Runnable withdraw = Timer.schedule(
                    timeout, () -> limited.settle(source.poll().orElse(new Outcome.Failure<T>(expired(timeout)))));
            Agenda.run(agenda -> limited.onRelease((outcome, later) -> withdraw.run(), agenda));
        }
        return limited;
    }
}
