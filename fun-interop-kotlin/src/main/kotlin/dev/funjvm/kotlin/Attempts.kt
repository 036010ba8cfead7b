package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Failures
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Job
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.job
import kotlinx.coroutines.withTimeoutOrNull
import kotlinx.coroutines.yield
import java.util.concurrent.TimeoutException
import kotlin.coroutines.cancellation.CancellationException
import kotlin.time.Duration
import kotlin.time.toKotlinDuration

/**
 * Calls [attempt] until it returns or [policy] gives up, and suspends between attempts. What an attempt starts with
 * `async` or `launch` belongs to it: it ends before the next attempt begins, and its failure is the attempt's. On
 * giving up it throws the last failure, which carries earlier ones as suppressed, or returns the last value, if that is
 * what was unwanted.
 *
 * A cancellation is never retried, and `withTimeout` throws one: limit an attempt with [withTimeLimit] or the
 * policy's [attemptTimeout]. The waits are `delay` calls, and the deadline follows the same time, unless the policy
 * was given a clock of its own to measure it. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Retry.call
 * @sample dev.funjvm.kotlin.samples.retryInScope
 */
@CanIgnoreReturnValue
public suspend fun <T> withRetry(policy: Retry, attempt: suspend CoroutineScope.() -> T): T =
    policy.callSuspending { keepingValue(attempt) { coroutineScope(it) } }

/**
 * Runs [work], and cancels it, with all that it started by `async` or `launch`, once [limit] has passed. Unlike
 * `withTimeout`, it then fails with an ordinary exception, which [withRetry] retries and [result] captures. It returns
 * only when the work has ended. Needs kotlinx-coroutines.
 *
 * A value that the work returns is never discarded, even if the time has just run out or the caller is cancelled,
 * provided that all which the work started had ended by then.
 *
 * @throws TimeoutException if the time runs out
 * @throws IllegalArgumentException if [limit] is negative
 * @sample dev.funjvm.kotlin.samples.timeLimitInScope
 */
@CanIgnoreReturnValue
public suspend fun <T> withTimeLimit(limit: Duration, work: suspend CoroutineScope.() -> T): T {
    require(!limit.isNegative()) { "limit must not be negative, but is $limit" }
    // The box tells a null that the work returned from the null of a timeout.
    val box = keepingValue<Result<T>?>({ Result.ok(work()) }) { withTimeoutOrNull(limit, it) }
    return (box ?: throw TimeoutException("timed out after $limit")).orElseThrow()
}

/**
 * Runs [work] in the scope that [open] makes. A scope that is cancelled discards what its block returns, which may be an
 * element that has left its channel; this returns it.
 */
private suspend fun <T> keepingValue(
    work: suspend CoroutineScope.() -> T,
    open: suspend (suspend CoroutineScope.() -> T) -> T,
): T {
    var finished: Result<T>? = null
    val outcome = try {
        open { work().also { if (coroutineContext.job.children.all(Job::isCompleted)) finished = Result.ok(it) } }
    } catch (cancellation: CancellationException) {
        return (finished ?: throw cancellation).orElseThrow()
    }
    return (finished ?: return outcome).orElseThrow()
}

internal suspend fun <T> Retry.callSuspending(attempt: suspend () -> T): T {
    val clock = CoroutineClock(currentCoroutineContext())
    val run = start(clock)
    val limit = run.attemptTimeout().orNull()?.toKotlinDuration()
    var failed = false
    try {
        while (true) {
            currentCoroutineContext().ensureActive()
            val outcome = runCatching { if (limit == null) attempt() else withTimeLimit(limit) { attempt() } }
            val pause = outcome.fold(
                onSuccess = { value -> run.nextDelayAfterValue(value).getOrElse { return value } },
                onFailure = { failure -> run.nextDelay(failure.capturable()).getOrElse { throw run.failure() } },
            )
            failed = true
            // Without a pause, yielding lets a coroutine on the same thread cancel this one.
            if (pause.isZero) yield() else clock.pause(pause.toKotlinDuration())
        }
    } catch (cancellation: CancellationException) {
        if (failed) Failures.suppress(cancellation, run.failure())
        throw cancellation
    }
}
