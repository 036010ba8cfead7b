package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.concurrent.Receiver
import dev.funjvm.lo.concurrent.Sender
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Failures
import dev.funjvm.mo.effect.Threads
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.FlowCollector
import kotlinx.coroutines.flow.collect
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.onCompletion
import kotlinx.coroutines.flow.onStart
import kotlinx.coroutines.flow.takeWhile
import kotlinx.coroutines.runBlocking
import java.util.concurrent.Executor
import java.util.concurrent.atomic.AtomicBoolean
import kotlin.coroutines.cancellation.CancellationException

/**
 * Returns a flow that runs this sequence for each collector, and draws an element only when the collector is ready for
 * it. The run is closed before `collect` ends, also on early stop and cancellation, which interrupts it.
 *
 * The sequence runs on [executor], so it may block. While both it and the collector are fast, they take turns
 * by spinning, and neither thread is put to sleep; otherwise the collector suspends. A sequence that holds a lock needs
 * an executor with a single thread. Where threads are not virtual, the default executor is replaced by the threads of
 * `Dispatchers.IO`, without its limit. Needs kotlinx-coroutines.
 *
 * @sample dev.funjvm.kotlin.samples.seqAsFlow
 */
public fun <T> Seq<T>.asFlow(executor: Executor = Threads.executor()): Flow<T> =
    flow { FlowRun(pull(), executor).emitTo(this) }

/**
 * Returns a sequence that collects this flow on each run, and stops it when the run stops.
 *
 * A run blocks its thread while the flow is suspended, so it is for callers outside coroutines. When pulled, it takes a
 * thread, as [Seq.produce] does. Needs kotlinx-coroutines.
 *
 * @sample dev.funjvm.kotlin.samples.flowAsSeq
 */
public fun <T> Flow<T>.asSeq(): Seq<T> = Seq.produce { out ->
    runBlockingToEnd { takeWhile { out.emit(it) }.collect() }
}

/** On an interrupt, `runBlocking` cancels [work] and leaves; this waits for its clean-up and keeps its failure. */
private fun runBlockingToEnd(work: suspend () -> Unit) {
    var begun = false
    val ended = CompletableDeferred<Throwable?>()
    val failure = try {
        runBlocking {
            begun = true
            runCatching { work() }.exceptionOrNull().also(ended::complete)
        }
    } catch (interrupt: InterruptedException) {
        Failures.cleanUp {
            val later = if (begun) runBlocking { ended.await() } else null
            if (later != null && later !is CancellationException) Failures.suppress(interrupt, later)
        }.peekErr { Failures.suppress(interrupt, it) }
        interrupt
    }
    if (failure != null) throw failure
}

/**
 * Maps each element to a [Result], capturing what [mapper] throws as [result] does. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.iter.Seq.mapCatching
 * @sample dev.funjvm.kotlin.samples.flowMapCatching
 */
public fun <T, R> Flow<T>.mapCatching(mapper: suspend (T) -> R): Flow<Result<R>> = map { catching { mapper(it) } }

/**
 * Returns the elements as a flow that can be collected once, and that cancels the channel when it ends, which releases
 * the senders. No thread waits. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Receiver.toSeq
 * @sample dev.funjvm.kotlin.samples.channelConsumeAsFlow
 */
public fun <T : Any> Receiver<T>.consumeAsFlow(): Flow<T> {
    val consumed = AtomicBoolean()
    return receiveAsFlow().onStart {
        check(!consumed.getAndSet(true)) {
            "the flow can be collected only once; to share a channel, use receiveAsFlow"
        }
    }.onCompletion { cancel() }
}

/**
 * Returns a flow that leaves the channel as it is when it ends; each element goes to one collector. No thread waits,
 * and a collector that is cancelled has been given every element that it took. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Receiver.toSharedSeq
 * @sample dev.funjvm.kotlin.samples.channelReceiveAsFlow
 */
public fun <T : Any> Receiver<T>.receiveAsFlow(): Flow<T> = object : Flow<T> {
    // The flow builder looks for a cancellation in each emit, by when the element has been taken.
    override suspend fun collect(collector: FlowCollector<T>) {
        while (true) collector.emit(receiveSuspending().orNull() ?: break)
    }
}

/**
 * Sends each of [elements] as [sendSuspending] does, and leaves the channel open. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Sender.sendAll
 * @sample dev.funjvm.kotlin.samples.channelSendAll
 */
public suspend fun <T : Any> Sender<T>.sendAll(elements: Flow<T>): Unit = elements.collect { sendSuspending(it) }

/**
 * The same as without [executor].
 *
 * @sample dev.funjvm.kotlin.samples.channelConsumeAsFlow
 */
@Deprecated(NEEDS_NO_EXECUTOR, ReplaceWith("consumeAsFlow()"))
public fun <T : Any> Receiver<T>.consumeAsFlow(executor: Executor = Threads.executor()): Flow<T> = consumeAsFlow()

/**
 * The same as without [executor].
 *
 * @sample dev.funjvm.kotlin.samples.channelReceiveAsFlow
 */
@Deprecated(NEEDS_NO_EXECUTOR, ReplaceWith("receiveAsFlow()"))
public fun <T : Any> Receiver<T>.receiveAsFlow(executor: Executor = Threads.executor()): Flow<T> = receiveAsFlow()

/**
 * The same as without [executor].
 *
 * @sample dev.funjvm.kotlin.samples.channelSendAll
 */
@Deprecated(NEEDS_NO_EXECUTOR, ReplaceWith("sendAll(elements)"))
public suspend fun <T : Any> Sender<T>.sendAll(elements: Flow<T>, executor: Executor = Threads.executor()): Unit =
    sendAll(elements)

private const val NEEDS_NO_EXECUTOR = "Waiting on a channel takes no thread, so the executor is not used."
