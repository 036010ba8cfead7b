package dev.funjvm.kotlin

import kotlin.coroutines.Continuation
import kotlin.coroutines.EmptyCoroutineContext
import kotlin.coroutines.intrinsics.COROUTINE_SUSPENDED
import kotlin.coroutines.intrinsics.createCoroutineUnintercepted
import kotlin.coroutines.intrinsics.suspendCoroutineUninterceptedOrReturn

/** One run of a [seq] block: a coroutine that the iterator's caller resumes, and that [close] unwinds. */
internal class Generator<T>(block: suspend SeqScope<T>.() -> Unit) :
    SeqScope<T>(),
    Iterator<T>,
    AutoCloseable {
    private class Stop : Error("the early stop of a seq block; do not catch it", null, true, false)

    private var failure: Throwable? = null
    private var paused: Continuation<Unit>? =
        block.createCoroutineUnintercepted(this, Continuation(EmptyCoroutineContext) { failure = it.exceptionOrNull() })
    private var element: T? = null
    private var ready = false
    private var closed = false

    override suspend fun yield(element: T) {
        check(!closed) { "yield was called after the run stopped; do not yield from catch or finally" }
        this.element = element
        ready = true
        suspendCoroutineUninterceptedOrReturn { continuation ->
            paused = continuation
            COROUTINE_SUSPENDED
        }
    }

    override fun hasNext(): Boolean {
        if (!ready) resumeBlock(Result.success(Unit))?.let { throw it }
        return ready
    }

    @Suppress("UNCHECKED_CAST") // While ready, the element is a T that was yielded.
    override fun next(): T {
        if (!hasNext()) throw NoSuchElementException("the seq block has ended")
        ready = false
        return element as T
    }

    override fun close() {
        closed = true
        ready = false
        val stop = Stop()
        when (val thrown = resumeBlock(Result.failure(stop))) {
            null, stop -> stop.throwCleanUpFailures()
            else -> throw thrown.apply { adoptCleanUpFailures(stop) }
        }
    }

    /** Runs the block, unless it has ended, to its next yield or its end, and returns what it threw. */
    private fun resumeBlock(signal: Result<Unit>): Throwable? {
        val continuation = paused ?: return null
        paused = null
        continuation.resumeWith(signal)
        return failure
    }
}
