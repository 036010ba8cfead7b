package dev.funjvm.lo.concurrent;

import dev.funjvm.lo.internal.Inputs;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The argument checks of this package. */
final class Arguments {
    private Arguments() {}

    static int atLeast(int least, int value, String name) {
        Inputs.atLeast(least, value, name);
        return value;
    }

    /** Converts to nanoseconds, saturating at 292 years. */
    static long nanos(Duration duration, String name) {
        if (duration == null) {
            throw new NullPointerException(name + " is null");
        }
        if (duration.isNegative()) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + duration);
        }
        return TimeUnit.NANOSECONDS.convert(duration);
    }

    static long positiveNanos(Duration duration, String name) {
        long nanos = nanos(duration, name);
        if (nanos == 0) {
            throw new IllegalArgumentException(name + " must be positive, but is " + duration);
        }
        return nanos;
    }
}
