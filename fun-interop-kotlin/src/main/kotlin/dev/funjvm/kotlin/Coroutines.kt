package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.effect.Failures
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import dev.funjvm.mo.effect.Threads
import kotlinx.coroutines.Deferred
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.future.asCompletableFuture
import kotlinx.coroutines.future.await
import kotlinx.coroutines.isActive
import kotlinx.coroutines.runInterruptible
import java.util.concurrent.Executor
import kotlin.coroutines.cancellation.CancellationException
import kotlin.time.Duration

/**
 * Suspends until this promise settles, and returns its value or throws its failure, unwrapped. Cancelling the caller
 * cancels the promise, unless something else still waits for it. Needs kotlinx-coroutines.
 *
 * An interrupt of the promise's own thread comes in a `CompletionException`, so that it is not taken for the caller's.
 *
 * @see dev.funjvm.mo.effect.Promise.join
 * @sample dev.funjvm.kotlin.samples.promiseAwait
 */
@CanIgnoreReturnValue
public suspend fun <T> Promise<T>.await(): T = try {
    showingCallers { toCompletableFuture().await() }
} catch (failure: Exception) {
    if (failure is CancellationException || !Failures.isInterrupt(failure)) throw failure
    val caller = currentCoroutineContext()
    if (!caller.isActive) {
        // The work has only answered the caller's cancellation, but its clean-up may have failed.
        failure.suppressed.forEach(Failures::report)
        caller.ensureActive()
    }
    throw Failures.fromWorker(failure)
}

/**
 * Starts this task on [executor] and suspends until it ends. Cancelling the caller interrupts the task, and does not
 * wait for it. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.mo.effect.Task.start
 * @sample dev.funjvm.kotlin.samples.taskAwait
 */
@CanIgnoreReturnValue
public suspend fun <T> Task<T>.await(executor: Executor = Threads.executor()): T =
    startCancellably { start(executor) }.await()

/**
 * Returns a promise of this coroutine's value; cancelling either cancels the other. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.mo.effect.Promise.from
 * @sample dev.funjvm.kotlin.samples.deferredAsPromise
 */
public fun <T> Deferred<T>.asPromise(): Promise<T> = Promise.from(asCompletableFuture())

/**
 * Like [withRetry], but what [work] starts with `async` or `launch` joins an outer scope: it outlives the attempt, and
 * its failure is not retried. Needs kotlinx-coroutines.
 *
 * @sample dev.funjvm.kotlin.samples.suspendingRetry
 */
@Deprecated(
    "An async or launch in the block joins an outer scope, and outlives the attempt. Use withRetry.",
    ReplaceWith("withRetry(policy) { work() }", "dev.funjvm.kotlin.withRetry"),
)
@CanIgnoreReturnValue
public suspend fun <T> retry(policy: Retry, work: suspend () -> T): T = policy.callSuspending(work)

/**
 * Like [withTimeLimit], but what [work] starts with `async` or `launch` joins an outer scope, and outlives the limit.
 * Needs kotlinx-coroutines.
 *
 * @sample dev.funjvm.kotlin.samples.suspendingTimeout
 */
@Deprecated(
    "An async or launch in the block joins an outer scope, and outlives the limit. Use withTimeLimit.",
    ReplaceWith("withTimeLimit(limit) { work() }", "dev.funjvm.kotlin.withTimeLimit"),
)
@CanIgnoreReturnValue
public suspend fun <T> timeout(limit: Duration, work: suspend () -> T): T = withTimeLimit(limit) { work() }

/**
 * Calls [start] so that cancelling the caller also interrupts work that an executor runs in place. A promise that was
 * started is returned even then, and must be awaited.
 */
internal suspend fun <T> startCancellably(start: () -> Promise<T>): Promise<T> {
    var started: Promise<T>? = null
    return try {
        runInterruptible { start().also { started = it } }
    } catch (cancellation: CancellationException) {
        started ?: throw cancellation
    }
}
