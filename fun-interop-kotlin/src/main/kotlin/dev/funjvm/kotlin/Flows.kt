package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.concurrent.Receiver
import dev.funjvm.lo.concurrent.Sender
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Threads
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.collect
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.onCompletion
import kotlinx.coroutines.flow.takeWhile
import kotlinx.coroutines.runBlocking
import java.util.concurrent.Executor

/**
 * Returns a flow that runs this sequence for each collector, and draws an element only when the collector is ready for
 * it. The run is closed before `collect` ends, also on early stop and cancellation, which interrupts it.
 *
 * The sequence runs on [executor], so it may block. Each element costs a switch of threads: [chunk][Seq.chunk] a fast
 * sequence first. One that holds a lock needs an executor with a single thread. Needs kotlinx-coroutines.
 *
 * @sample dev.funjvm.kotlin.samples.seqAsFlow
 */
public fun <T> Seq<T>.asFlow(executor: Executor = Threads.executor()): Flow<T> = flow {
    val cursor = pull()
    cursor.useOn(executor) {
        while (executor.blocking(cursor::hasNext)) emit(cursor.next())
    }
}

/**
 * Returns a sequence that collects this flow on each run, and stops it when the run stops.
 *
 * A run blocks its thread while the flow is suspended, so it is for callers outside coroutines. When pulled, it takes a
 * thread, as [Seq.produce] does. Needs kotlinx-coroutines.
 *
 * @sample dev.funjvm.kotlin.samples.flowAsSeq
 */
public fun <T> Flow<T>.asSeq(): Seq<T> = Seq.produce { out -> runBlocking { takeWhile { out.emit(it) }.collect() } }

/**
 * Maps each element to a [Result], capturing what [mapper] throws as [result] does. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.iter.Seq.mapCatching
 * @sample dev.funjvm.kotlin.samples.flowMapCatching
 */
public fun <T, R> Flow<T>.mapCatching(mapper: suspend (T) -> R): Flow<Result<R>> = map { catching { mapper(it) } }

/**
 * Returns the elements as a flow that can be collected once, and that cancels the channel when it ends, which releases
 * the senders. The waiting is done on [executor]. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Receiver.toSeq
 * @sample dev.funjvm.kotlin.samples.channelConsumeAsFlow
 */
public fun <T : Any> Receiver<T>.consumeAsFlow(executor: Executor = Threads.executor()): Flow<T> =
    toSeq().asFlow(executor).onCompletion { cancel() }

/**
 * Returns a flow that leaves the channel as it is when it ends; each element goes to one collector. The waiting is done
 * on [executor]. An element that arrives just as its collector is cancelled is dropped. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Receiver.toSharedSeq
 * @sample dev.funjvm.kotlin.samples.channelReceiveAsFlow
 */
public fun <T : Any> Receiver<T>.receiveAsFlow(executor: Executor = Threads.executor()): Flow<T> =
    Seq.defer { toSharedSeq() }.asFlow(executor)

/**
 * Sends each of [elements], suspending while the channel is full, and leaves it open. The waiting is done on
 * [executor]. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Sender.sendAll
 * @sample dev.funjvm.kotlin.samples.channelSendAll
 */
public suspend fun <T : Any> Sender<T>.sendAll(elements: Flow<T>, executor: Executor = Threads.executor()): Unit =
    elements.collect { executor.blocking { send(it) } }
