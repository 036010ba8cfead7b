package dev.funjvm.kotlin

import kotlin.coroutines.Continuation
import kotlin.coroutines.EmptyCoroutineContext
import kotlin.coroutines.intrinsics.COROUTINE_SUSPENDED
import kotlin.coroutines.intrinsics.createCoroutineUnintercepted
import kotlin.coroutines.intrinsics.suspendCoroutineUninterceptedOrReturn

internal typealias SeqBlock<T> = suspend SeqScope<T>.() -> Unit

/**
 * One run of a [seq] block: a coroutine that the iterator's caller resumes, and that [close] unwinds. A block that it
 * calls gets a frame on the heap, and only the innermost one is resumed.
 */
internal class Generator<T>(block: SeqBlock<T>) :
    SeqScope<T>(),
    Iterator<T>,
    AutoCloseable {
    private class Stop : Error("the early stop of a seq block; do not catch it", null, true, false)

    private var innermost: Frame? = Frame(block, caller = null)
    private var element: T? = null
    private var ready = false
    private var closed = false

    override suspend fun yield(element: T) {
        val frame = running()
        this.element = element
        ready = true
        frame.pause()
    }

    override suspend fun call(block: SeqBlock<T>) {
        val frame = running()
        innermost = Frame(block, caller = frame)
        frame.pause()
    }

    override fun hasNext(): Boolean {
        var failure: Throwable? = null
        while (!ready) {
            val frame = innermost ?: break
            failure = frame.resume(failure)
        }
        failure?.let { throw it }
        return ready
    }

    @Suppress("UNCHECKED_CAST") // While ready, the element is a T that was yielded.
    override fun next(): T {
        if (!hasNext()) throw NoSuchElementException("the seq block has ended")
        ready = false
        return element as T
    }

    /** Each block gets a stop of its own, so that none can catch what an inner one throws as it unwinds. */
    override fun close() {
        closed = true
        ready = false
        var first: Throwable? = null
        while (true) {
            val frame = innermost ?: break
            val stop = Stop().apply { first?.let(::addSuppressed) }
            val thrown = frame.resume(stop)?.takeUnless { it === stop } ?: stop.suppressed.firstOrNull()
            first = thrown?.apply { adoptCleanUpFailures(stop) }
        }
        first?.let { throw it }
    }

    private fun running(): Frame = checkNotNull(innermost.takeUnless { closed }) {
        "yield was called after the run stopped; do not yield from catch or finally"
    }

    private inner class Frame(block: SeqBlock<T>, caller: Frame?) {
        private var failure: Throwable? = null
        private var paused = block.createCoroutineUnintercepted(
            this@Generator,
            Continuation(EmptyCoroutineContext) {
                failure = it.exceptionOrNull()
                innermost = caller
            },
        )

        /** Runs the block to its next pause or its end, throwing [signal] where it paused. Returns what it threw. */
        fun resume(signal: Throwable?): Throwable? {
            paused.resumeWith(if (signal == null) Result.success(Unit) else Result.failure(signal))
            return failure
        }

        suspend fun pause(): Unit = suspendCoroutineUninterceptedOrReturn {
            paused = it
            COROUTINE_SUSPENDED
        }
    }
}
