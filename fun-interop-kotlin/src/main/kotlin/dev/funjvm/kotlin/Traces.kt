package dev.funjvm.kotlin

import dev.funjvm.mo.effect.Failures
import kotlin.coroutines.cancellation.CancellationException
import kotlin.coroutines.intrinsics.suspendCoroutineUninterceptedOrReturn
import kotlin.coroutines.jvm.internal.CoroutineStackFrame

/** Runs [wait], whose failure then shows the suspended callers: they are on no thread's stack. */
internal suspend inline fun <T> showingCallers(wait: () -> T): T = try {
    wait()
} catch (failure: Throwable) {
    if (failure !is CancellationException) addCallers(failure, suspendCoroutineUninterceptedOrReturn { it })
    throw failure
}

internal fun addCallers(failure: Throwable, continuation: Any) {
    // This cuts off an earlier waiter's frames, so a shared failure does not grow. It throws an Error.
    @Suppress("RETURN_VALUE_NOT_USED")
    runCatching { Failures.fromWorker(failure) }
    val callers = generateSequence(continuation as? CoroutineStackFrame) { it.callerFrame }
    if (failure.stackTrace.isNotEmpty()) failure.stackTrace += callers.mapNotNull { it.getStackTraceElement() }.toList()
}
