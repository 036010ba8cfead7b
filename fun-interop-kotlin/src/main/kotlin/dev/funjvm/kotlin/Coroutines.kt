package dev.funjvm.kotlin

import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import dev.funjvm.mo.effect.Threads
import kotlinx.coroutines.Deferred
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.delay
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.future.asCompletableFuture
import kotlinx.coroutines.future.await
import kotlinx.coroutines.withTimeoutOrNull
import kotlinx.coroutines.yield
import java.util.concurrent.Executor
import java.util.concurrent.TimeoutException
import kotlin.time.Duration
import kotlin.time.toKotlinDuration

/**
 * Suspends until this promise settles, and returns its value or throws its failure, unwrapped. Cancelling the caller
 * cancels the promise, unless something else still waits for it. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.mo.effect.Promise.join
 * @sample dev.funjvm.kotlin.samples.promiseAwait
 */
public suspend fun <T> Promise<T>.await(): T = toCompletableFuture().await()

/**
 * Starts this task on [executor] and suspends until it ends. Cancelling the caller interrupts the task, and does not
 * wait for it. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.mo.effect.Task.start
 * @sample dev.funjvm.kotlin.samples.taskAwait
 */
public suspend fun <T> Task<T>.await(executor: Executor = Threads.executor()): T {
    currentCoroutineContext().ensureActive()
    return start(executor).await()
}

/**
 * Returns a promise of this coroutine's value; cancelling either cancels the other. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.mo.effect.Promise.from
 * @sample dev.funjvm.kotlin.samples.deferredAsPromise
 */
public fun <T> Deferred<T>.asPromise(): Promise<T> = Promise.from(asCompletableFuture())

/**
 * Calls [work] until it returns or [policy] gives up, and suspends between attempts. On giving up it throws the last
 * failure, which carries earlier ones as suppressed.
 *
 * A cancellation is never retried, and `withTimeout` throws one: limit an attempt with [timeout]. The waits are `delay`
 * calls; the policy's clock only measures its deadline. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Retry.call
 * @sample dev.funjvm.kotlin.samples.suspendingRetry
 */
public suspend fun <T> retry(policy: Retry, work: suspend () -> T): T {
    val run = policy.start()
    while (true) {
        currentCoroutineContext().ensureActive()
        try {
            return work()
        } catch (failure: Exception) {
            val pause = run.nextDelay(failure.capturable()).orElseThrow(run::failure)
            // Without a pause, yielding lets a coroutine on the same thread cancel this one.
            if (pause.isZero) yield() else delay(pause.toKotlinDuration())
        }
    }
}

/**
 * Runs [work], and cancels it once [limit] has passed. Unlike `withTimeout`, it then fails with an ordinary exception,
 * which [retry] retries and [result] captures. Needs kotlinx-coroutines.
 *
 * @throws TimeoutException if the time runs out
 * @throws IllegalArgumentException if [limit] is negative
 * @sample dev.funjvm.kotlin.samples.suspendingTimeout
 */
public suspend fun <T> timeout(limit: Duration, work: suspend () -> T): T {
    require(!limit.isNegative()) { "limit must not be negative, but is $limit" }
    // The box tells a null that the work returned from the null of a timeout.
    val box = withTimeoutOrNull(limit) { Result.ok(work()) } ?: throw TimeoutException("timed out after $limit")
    return box.orElseThrow()
}
