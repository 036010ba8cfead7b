package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.lo.concurrent.Debouncer
import dev.funjvm.lo.concurrent.RateLimiter
import dev.funjvm.lo.concurrent.Throttler
import kotlin.time.Duration
import kotlin.time.toJavaDuration

/**
 * Begins a debouncer that acts once no value has come for [delay].
 *
 * @see dev.funjvm.lo.concurrent.Debouncer.builder
 * @sample dev.funjvm.kotlin.samples.debouncerBuilder
 */
public fun debouncerBuilder(delay: Duration): Debouncer.Builder = Debouncer.builder(delay.toJavaDuration())

/**
 * Has the debouncer act after [maxWait] at the latest, even if values keep coming.
 *
 * @sample dev.funjvm.kotlin.samples.debouncerMaxWait
 */
@CanIgnoreReturnValue
public fun Debouncer.Builder.maxWait(maxWait: Duration): Debouncer.Builder = maxWait(maxWait.toJavaDuration())

/**
 * Begins a throttler that acts at most once in each [interval].
 *
 * @see dev.funjvm.lo.concurrent.Throttler.builder
 * @sample dev.funjvm.kotlin.samples.throttlerBuilder
 */
public fun throttlerBuilder(interval: Duration): Throttler.Builder = Throttler.builder(interval.toJavaDuration())

/**
 * Takes a permit, suspending until one is free; no thread waits. It stands in the same line as the threads that call
 * `acquire`. If it throws a cancellation, it has used no permit. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.RateLimiter.acquire
 * @sample dev.funjvm.kotlin.samples.rateLimiterAcquireSuspending
 */
public suspend fun RateLimiter.acquireSuspending() {
    awaitRun { clock, onReady -> start(clock) { onReady() } }
}
