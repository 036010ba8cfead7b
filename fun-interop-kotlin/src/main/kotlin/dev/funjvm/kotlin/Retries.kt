package dev.funjvm.kotlin

import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.Unchecked
import java.util.random.RandomGenerator
import kotlin.time.Duration
import kotlin.time.toJavaDuration

/**
 * Creates a [Retry] policy from named settings. Use it with [Retry.call], or with [withRetry] in a coroutine.
 *
 * @param attempts the most attempts, the first included
 * @param delay the wait after the first failure
 * @param factor how many times longer each further wait is; other than 1, it needs a positive [delay]
 * @param maxDelay the longest wait
 * @param jitter the most by which a wait is randomly shortened or lengthened
 * @param deadline how long after the first attempt another may begin
 * @see dev.funjvm.lo.concurrent.Retry.attempts
 * @sample dev.funjvm.kotlin.samples.retryPolicyFromSettings
 */
public fun retryPolicy(
    attempts: Int,
    delay: Duration = Duration.ZERO,
    factor: Double = 1.0,
    maxDelay: Duration = Duration.INFINITE,
    jitter: Duration = Duration.ZERO,
    deadline: Duration = Duration.INFINITE,
): Retry = Retry.attempts(attempts)
    .let { if (factor == 1.0) it.fixedDelay(delay) else it.exponentialDelay(delay, factor) }
    .maxDelay(maxDelay)
    .jitter(jitter)
    .deadline(deadline)

/**
 * Retries only a failure that is an [X], or [wraps][Unchecked.match] one; another ends the attempts at once. Two of
 * these must both hold; for one of several types, use [Retry.retryOn].
 *
 * @see dev.funjvm.lo.concurrent.Retry.retryIf
 * @sample dev.funjvm.kotlin.samples.retryIfType
 */
public inline fun <reified X : Exception> Retry.retryIf(): Retry = retryIf { Unchecked.match(it, X::class.java).isSome }

/**
 * Waits the same time after every failure.
 *
 * @see dev.funjvm.lo.concurrent.Retry.fixedDelay
 * @sample dev.funjvm.kotlin.samples.retryFixedDelay
 */
public fun Retry.fixedDelay(delay: Duration): Retry = fixedDelay(delay.toJavaDuration())

/**
 * Waits [first] after the first failure, and [factor] times as long after each further one.
 *
 * @see dev.funjvm.lo.concurrent.Retry.exponentialDelay
 * @sample dev.funjvm.kotlin.samples.retryExponentialDelay
 */
public fun Retry.exponentialDelay(first: Duration, factor: Double = 2.0): Retry =
    exponentialDelay(first.toJavaDuration(), factor)

/**
 * Caps every delay: jitter included, and also one that a server asked for through [Retry.delayFrom].
 *
 * @see dev.funjvm.lo.concurrent.Retry.maxDelay
 * @sample dev.funjvm.kotlin.samples.retryMaxDelay
 */
public fun Retry.maxDelay(maxDelay: Duration): Retry = maxDelay(maxDelay.toJavaDuration())

/**
 * Makes each delay shorter or longer by a random time of up to [jitter].
 *
 * @see dev.funjvm.lo.concurrent.Retry.jitter
 * @sample dev.funjvm.kotlin.samples.retryJitter
 */
public fun Retry.jitter(jitter: Duration): Retry = jitter(jitter.toJavaDuration())

/**
 * Like the form without [random], drawing from that if one is given. On Android it needs API 35.
 *
 * @see dev.funjvm.lo.concurrent.Retry.jitter
 * @sample dev.funjvm.kotlin.samples.retryJitter
 */
public fun Retry.jitter(jitter: Duration, random: RandomGenerator? = null): Retry =
    if (random == null) jitter(jitter.toJavaDuration()) else jitter(jitter.toJavaDuration(), random)

/**
 * Gives up when the next attempt would begin more than [deadline] after the first.
 *
 * @see dev.funjvm.lo.concurrent.Retry.deadline
 * @sample dev.funjvm.kotlin.samples.retryDeadline
 */
public fun Retry.deadline(deadline: Duration): Retry = deadline(deadline.toJavaDuration())

/**
 * Cancels an attempt that takes longer than [timeout], which then counts as failed with a `TimeoutException`.
 *
 * @see dev.funjvm.lo.concurrent.Retry.attemptTimeout
 * @sample dev.funjvm.kotlin.samples.retryAttemptTimeout
 */
public fun Retry.attemptTimeout(timeout: Duration): Retry = attemptTimeout(timeout.toJavaDuration())
