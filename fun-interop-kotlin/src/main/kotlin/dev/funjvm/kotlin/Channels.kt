package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.lo.concurrent.Received
import dev.funjvm.lo.concurrent.Receiver
import dev.funjvm.lo.concurrent.Select
import dev.funjvm.lo.concurrent.SendOutcome
import dev.funjvm.lo.concurrent.Sender
import dev.funjvm.mo.Option
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive

/**
 * Sends [element], suspending while the channel is full; no thread waits. It throws a cancellation only if the element
 * was not delivered. Needs kotlinx-coroutines.
 *
 * @throws dev.funjvm.lo.concurrent.ChannelClosedException if the channel is closed
 * @see dev.funjvm.lo.concurrent.Sender.send
 * @sample dev.funjvm.kotlin.samples.channelSendSuspending
 */
public suspend fun <T : Any> Sender<T>.sendSuspending(element: T) {
    currentCoroutineContext().ensureActive()
    if (trySend(element) != SendOutcome.SENT) Select.create<Unit>().onSend(this, element) {}.awaitSuspending()
}

/**
 * Takes the next element, or `None` once the channel is closed and drained, suspending while it is empty; no thread
 * waits. If it throws a cancellation, it has taken nothing. Needs kotlinx-coroutines.
 *
 * To limit the wait, use [withTimeLimit] or [SelectBuilder.onTimeout].
 *
 * @see dev.funjvm.lo.concurrent.Receiver.receive
 * @sample dev.funjvm.kotlin.samples.channelReceiveSuspending
 */
@CanIgnoreReturnValue
public suspend fun <T : Any> Receiver<T>.receiveSuspending(): Option<T> {
    currentCoroutineContext().ensureActive()
    val received = tryReceive()
    if (received !is Received.Empty) return received.toOption()
    return Select.create<Option<T>>().onReceive(this) { it }.awaitSuspending()
}
