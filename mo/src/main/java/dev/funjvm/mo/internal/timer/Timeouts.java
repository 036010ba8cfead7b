package dev.funjvm.mo.internal.timer;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Checks and converts time limits. */
public final class Timeouts {
    private Timeouts() {}

    public static Duration checked(Duration timeout) {
        return checked(timeout, "timeout");
    }

    public static Duration checked(Duration duration, String name) {
        if (requireNonNull(duration, () -> name + " is null").isNegative()) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + duration);
        }
        return duration;
    }

    /** Saturates where {@code Duration.toNanos} would overflow. */
    public static long nanos(Duration timeout) {
        return TimeUnit.NANOSECONDS.convert(timeout);
    }

    public static TimeoutException expired(Duration timeout) {
        return new TimeoutException("no outcome after " + timeout);
    }
}
