package dev.funjvm.kotlin

import dev.funjvm.iter.Cursor
import dev.funjvm.mo.effect.Failures
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Threads
import dev.funjvm.mo.effect.Workers
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.flow.FlowCollector
import kotlinx.coroutines.withContext
import kotlinx.coroutines.yield
import java.time.Duration
import java.util.concurrent.CountDownLatch
import java.util.concurrent.Executor
import java.util.concurrent.RejectedExecutionException
import java.util.concurrent.atomic.AtomicBoolean
import java.util.concurrent.atomic.AtomicReference
import kotlin.coroutines.cancellation.CancellationException

/**
 * One run of a sequence that a coroutine collects, while a worker on [executor] does the drawing, which may block.
 *
 * Waking a thread costs far more than a fast element does, so the two take turns by spinning briefly. Whoever waits in
 * vain ends the worker's shift: the collector then suspends until the shift is over, and the worker leaves its thread
 * to others. The next element starts a new shift.
 */
internal class FlowRun<T>(private val cursor: Cursor<T>, private val executor: Executor) {
    private enum class Turn { WORKER, COLLECTOR, SHIFT_OVER }

    private val turn = AtomicReference(Turn.SHIFT_OVER)
    private val collectorWait = BriefWait(Duration.ZERO)

    // A virtual thread that spins keeps its core from a collector on the same one, so the worker also parks a little.
    private val workerWait = BriefWait(Duration.ofNanos(200_000))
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
        workerWait.wake()
        if (!collectorWait.waitsOut(Turn.WORKER)) working.await()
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

    /** Tells whether the other side ended its turn in time. If it did not, the shift is over. */
    private fun BriefWait.waitsOut(theirs: Turn): Boolean =
        until { turn.get() != theirs } || !turn.compareAndSet(theirs, Turn.SHIFT_OVER)

    /** One stay of a worker on the executor. */
    private inner class Shift {
        private val collectorsThread = Thread.currentThread()
        private val claimed = AtomicBoolean()
        private val ended = CountDownLatch(1)
        private lateinit var outcome: Promise<Unit>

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

        fun awaitEnd() {
            if (!claimed.compareAndSet(false, true)) ended.await()
        }

        private fun work() = try {
            do {
                exhausted = !cursor.hasNext()
            } while (handsOver() && workerWait.waitsOut(Turn.COLLECTOR))
        } finally {
            ended.countDown()
        }

        /** Gives the collector its turn, and tells whether the worker should stay for its next one. */
        private fun handsOver(): Boolean {
            val stays = !exhausted && Thread.currentThread() !== collectorsThread
            return turn.compareAndSet(Turn.WORKER, if (stays) Turn.COLLECTOR else Turn.SHIFT_OVER) && stays
        }
    }

    /** Spins as [Workers] do, which learn to skip it while it does not pay, and then parks for at most [parking]. */
    private class BriefWait(private val parking: Duration) {
        private val idler = Workers.on(Threads.executor())

        fun until(condition: () -> Boolean): Boolean =
            !Thread.currentThread().isInterrupted && idler.idle(parking, condition)

        fun wake() = idler.wake()
    }

    private companion object {
        const val ELEMENTS_BETWEEN_YIELDS = 256
    }
}
