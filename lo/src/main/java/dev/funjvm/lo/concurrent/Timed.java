package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A value and how long it took to compute, as returned by {@link Timing#timed}. */
public record Timed<T extends @Nullable Object>(T value, Duration duration) {
    /** Checks that there is a duration. */
    public Timed {
        requireNonNull(duration, "duration is null");
    }
}
