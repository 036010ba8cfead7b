package dev.funjvm.kotlin

import dev.funjvm.iter.Cursor
import dev.funjvm.mo.effect.Failures
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Threads
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.asExecutor
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.flow.FlowCollector
import kotlinx.coroutines.withContext
import kotlinx.coroutines.yield
import java.util.concurrent.CountDownLatch
import java.util.concurrent.Executor
import java.util.concurrent.RejectedExecutionException
import java.util.concurrent.atomic.AtomicBoolean
import java.util.concurrent.atomic.AtomicReference
import java.util.concurrent.locks.LockSupport
import kotlin.coroutines.cancellation.CancellationException

/**
 * One run of a sequence that a coroutine collects, while a worker on [executor] does the drawing, which may block.
 *
 * Waking a thread costs far more than a fast element does, so the two take turns by spinning briefly. Whoever waits in
 * vain ends the worker's shift: the collector then suspends until the shift is over, and the worker leaves its thread
 * to others. The next element starts a new shift.
 */
internal class FlowRun<T>(private val cursor: Cursor<T>, given: Executor) {
    private enum class Turn { WORKER, COLLECTOR, SHIFT_OVER }

    private val executor = if (given === Threads.executor()) DEFAULT_EXECUTOR else given
    private val turn = AtomicReference(Turn.SHIFT_OVER)
    private val collectorSpin = Threads.spinner()
    private val workerSpin = Threads.spinner()
    private var shift: Shift? = null

    // The worker writes it before it gives up its turn.
    private var exhausted = false

    suspend fun emitTo(collector: FlowCollector<T>) {
        val failure = runCatching {
            var emitted = 0
            while (draw()) {
                collector.emit(cursor.next())
                // A run that never has to suspend would keep the thread from the coroutine that means to cancel it.
                if (++emitted % ELEMENTS_BETWEEN_YIELDS == 0) yield()
            }
        }.exceptionOrNull() ?: return
        val closeFailure = withContext(NonCancellable) { close() } ?: throw failure
        // Nobody reads a cancellation, which is also how a flow stops early, so a failure to close takes its place.
        if (failure is CancellationException) throw closeFailure
        Failures.suppress(failure, closeFailure)
        throw failure
    }

    private suspend fun draw(): Boolean {
        val working = shift?.takeIf { turn.compareAndSet(Turn.COLLECTOR, Turn.WORKER) } ?: startShift()
        working.wake()
        if (!collectorSpin.test { turn.get() != Turn.WORKER } && endShift(Turn.WORKER)) working.await()
        return !exhausted
    }

    private suspend fun startShift(): Shift {
        turn.set(Turn.WORKER)
        return Shift().also {
            it.start()
            shift = it
        }
    }

    /** Closes on the executor, or on a thread of its own if that refuses, and returns what failed. */
    private suspend fun close(): Throwable? {
        val closing = {
            runCatching {
                Failures.cleanUp {
                    shift?.awaitEnd()
                    cursor.close()
                }.error().orNull()
            }.getOrElse { it }
        }
        return runCatching { Promise.of(executor, closing).await() }.getOrElse { Promise.of(closing).await() }
    }

    /** Ends the shift unless the side that was [awaited] has just ended its turn, and tells whether it did. */
    private fun endShift(awaited: Turn): Boolean = turn.compareAndSet(awaited, Turn.SHIFT_OVER)

    /** One stay of a worker on the executor. */
    private inner class Shift {
        private val collectorsThread = Thread.currentThread()
        private val claimed = AtomicBoolean()
        private val ended = CountDownLatch(1)
        private lateinit var outcome: Promise<Unit>

        @Volatile
        private var parked: Thread? = null

        suspend fun start() {
            outcome = startCancellably { Promise.of(executor) { if (claimed.compareAndSet(false, true)) work() } }
        }

        /** Cancelling the caller interrupts the worker, and does not wait for it. */
        suspend fun await() = try {
            outcome.await()
        } catch (cancellation: CancellationException) {
            currentCoroutineContext().ensureActive()
            // As a cancellation, what the executor's owner did would end the collector in silence.
            throw if (claimed.get()) cancellation else RejectedExecutionException(cancellation)
        }

        fun wake() = LockSupport.unpark(parked)

        fun awaitEnd() {
            if (!claimed.compareAndSet(false, true)) ended.await()
        }

        private fun work() = try {
            do {
                exhausted = !cursor.hasNext()
            } while (handsOver() && getsNextTurn())
        } finally {
            ended.countDown()
        }

        /** Gives the collector its turn, and tells whether the worker should stay for its next one. */
        private fun handsOver(): Boolean {
            val stays = !exhausted && Thread.currentThread() !== collectorsThread
            return turn.compareAndSet(Turn.WORKER, if (stays) Turn.COLLECTOR else Turn.SHIFT_OVER) && stays
        }

        private fun getsNextTurn(): Boolean {
            if (workerSpin.test { turn.get() != Turn.COLLECTOR }) return true
            // A virtual thread that spins keeps its core from a collector on the same one, so it also parks a little.
            parked = Thread.currentThread()
            if (turn.get() == Turn.COLLECTOR) LockSupport.parkNanos(PARKING_NANOS)
            parked = null
            return !endShift(Turn.COLLECTOR)
        }
    }

    private companion object {
        const val ELEMENTS_BETWEEN_YIELDS = 256
        const val PARKING_NANOS = 200_000L

        /** A slow collector starts a shift for each element, for which only a virtual thread is cheap enough. */
        val DEFAULT_EXECUTOR: Executor = if (Thread::class.java.methods.any { it.name == "isVirtual" }) {
            Threads.executor()
        } else {
            Dispatchers.IO.limitedParallelism(Int.MAX_VALUE).asExecutor()
        }
    }
}
