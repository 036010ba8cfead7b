/**
 * Channels, parallel loops, debouncing, throttling, retries and sagas.
 *
 * <p>Whatever waits on time takes an {@link dev.funjvm.lo.concurrent.AlarmClock}, so that a test can pass a
 * {@link dev.funjvm.lo.concurrent.ManualClock} and never sleep.
 */
@NullMarked
package dev.funjvm.lo.concurrent;

import org.jspecify.annotations.NullMarked;
