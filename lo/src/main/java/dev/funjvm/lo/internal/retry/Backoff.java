package dev.funjvm.lo.internal.retry;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** The delays between attempts, in nanoseconds. */
public record Backoff(long first, double factor, long jitter, long cap) {
    public static final Backoff NONE = new Backoff(0, 1, 0, Long.MAX_VALUE);

    /** Works in floating point, which saturates where integers would overflow. */
    public Duration after(long attempt, RandomGenerator random) {
        double grown = first == 0 ? 0 : first * Math.pow(factor, (double) (attempt - 1));
        // Capping before the jitter as well keeps clients spread out once they have all reached the cap.
        double delay = Math.min(grown, (double) cap);
        if (jitter > 0) {
            delay += jitter * random.nextDouble(-1, 1);
        }
        return Duration.ofNanos(Math.max(0, Math.min(Math.round(delay), cap)));
    }
}
