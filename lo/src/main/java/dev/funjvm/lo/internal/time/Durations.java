package dev.funjvm.lo.internal.time;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Checks the durations given as arguments. */
public final class Durations {
    private Durations() {}

    /** Converts to nanoseconds, saturating at 292 years. */
    public static long nanos(Duration duration, String name) {
        if (duration == null) {
            throw new NullPointerException(name + " is null");
        }
        if (duration.isNegative()) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + duration);
        }
        return TimeUnit.NANOSECONDS.convert(duration);
    }

    public static long positiveNanos(Duration duration, String name) {
        long nanos = nanos(duration, name);
        if (nanos == 0) {
            throw new IllegalArgumentException(name + " must be positive, but is " + duration);
        }
        return nanos;
    }
}
