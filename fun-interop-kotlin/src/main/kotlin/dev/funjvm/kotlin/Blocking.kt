package dev.funjvm.kotlin

import dev.funjvm.mo.effect.Threads
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.asCoroutineDispatcher
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.runInterruptible
import kotlinx.coroutines.withContext
import java.nio.channels.ClosedByInterruptException
import java.util.concurrent.Executor
import java.util.concurrent.RejectedExecutionException
import kotlin.coroutines.cancellation.CancellationException

/** Runs blocking [work] on this executor. Cancelling the caller interrupts it, and waits for it to end. */
internal suspend fun <T> Executor.blocking(work: () -> T): T = try {
    runInterruptible(asCoroutineDispatcher(), work)
} catch (cancellation: CancellationException) {
    // A dispatcher turns its executor's refusal into a cancellation, which would end the caller silently.
    throw cancellation.findCause<RejectedExecutionException>() ?: cancellation
} catch (failure: Exception) {
    // The interrupt that carries a cancellation comes back wrapped, and must not fail the caller's parent.
    if (failure.isInterrupt()) currentCoroutineContext().ensureActive()
    throw failure
}

/** Like `use`, but closes on [executor], even when cancelled. */
internal suspend inline fun AutoCloseable.useOn(executor: Executor, block: () -> Unit) {
    val failure = runCatching(block).exceptionOrNull()
    val closeFailure = closeOn(executor).exceptionOrNull()
    // Nobody reads a cancellation, which is also how a flow stops early, so a failure to close takes its place.
    val first = if (failure is CancellationException?) closeFailure ?: failure else failure
    closeFailure?.let { first?.addSuppressed(it) }
    if (first != null) throw first
}

internal suspend fun AutoCloseable.closeOn(executor: Executor): Result<Unit> = withContext(NonCancellable) {
    val closing = { runCatching(::close) }
    try {
        executor.blocking(closing)
    } catch (_: RejectedExecutionException) {
        Threads.executor().blocking(closing)
    }
}

private fun Exception.isInterrupt() =
    findCause<InterruptedException>() != null || findCause<ClosedByInterruptException>() != null
