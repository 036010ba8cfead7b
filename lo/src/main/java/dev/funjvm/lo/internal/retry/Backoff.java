package dev.funjvm.lo.internal.retry;

import dev.funjvm.lo.internal.Dice;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The delays between attempts, in nanoseconds. */
public record Backoff(long first, double factor, long jitter, long cap) {
    public static final Backoff NONE = new Backoff(0, 1, 0, Long.MAX_VALUE);

    /** Works in floating point, which saturates where integers would overflow. */
    public Duration after(long attempt, Dice dice) {
        double grown = first == 0 ? 0 : first * Math.pow(factor, (double) (attempt - 1));
        double delay = Math.min(grown, (double) cap);
        if (jitter > 0) {
            // The range is cut, not the draw, so that clients do not bunch up at zero or at the cap.
            double least = Math.max(0, delay - jitter);
            double most = Math.min(delay + jitter, (double) cap);
            delay = least + (most - least) * dice.nextDouble();
        }
        return bounded(Duration.ofNanos(Math.round(delay)));
    }

    /** Brings {@code delay} between zero and the cap. */
    public Duration bounded(Duration delay) {
        return Duration.ofNanos(Math.max(0, Math.min(TimeUnit.NANOSECONDS.convert(delay), cap)));
    }
}
