package dev.funjvm.lo.concurrent;

import java.time.Duration;

/**
 * An attempt that failed and is going to be retried, as shown to {@link Retry#onRetry}.
 *
 * @param number which attempt it was, from 1
 * @param failure what it threw, or an {@link UnwantedValueException} for what it returned
 * @param elapsed the time since the first attempt began
 * @param delay the wait before the next attempt
 */
public record FailedAttempt(long number, Exception failure, Duration elapsed, Duration delay) {}
