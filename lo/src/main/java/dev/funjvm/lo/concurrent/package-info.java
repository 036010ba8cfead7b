/**
 * Channels, parallel loops, debouncing, throttling, retries and sagas.
 *
 * <p>Whatever waits on time takes an {@link dev.funjvm.lo.concurrent.AlarmClock}, so that a test can pass a
 * {@link dev.funjvm.lo.concurrent.ManualClock} and never sleep.
 */
@CheckReturnValue
@NullMarked
package dev.funjvm.lo.concurrent;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
