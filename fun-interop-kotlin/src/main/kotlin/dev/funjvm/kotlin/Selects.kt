package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.lo.concurrent.AlarmClock
import dev.funjvm.lo.concurrent.Receiver
import dev.funjvm.lo.concurrent.Select
import dev.funjvm.lo.concurrent.SelectRun
import dev.funjvm.lo.concurrent.Sender
import dev.funjvm.mo.Option
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.suspendCancellableCoroutine
import kotlin.coroutines.cancellation.CancellationException
import kotlin.coroutines.resume
import kotlin.time.Duration

/**
 * Suspends until one of the cases happens, and returns what its handler gives; no thread waits. If the caller is
 * cancelled, nothing is sent or taken, unless a send has delivered already: that case then happens as usual. A
 * timeout on a system clock follows the time of `delay`. Needs kotlinx-coroutines.
 *
 * @see dev.funjvm.lo.concurrent.Select.await
 * @sample dev.funjvm.kotlin.samples.selectAwaitSuspending
 */
@CanIgnoreReturnValue
public suspend fun <R> Select<R>.awaitSuspending(): R = awaitRun { clock, onReady -> start(clock) { onReady() } }

/** Suspends until the run that [start] begins is ready, and takes its result; a cancellation withdraws it. */
@CanIgnoreReturnValue
internal suspend fun <R> awaitRun(start: (AlarmClock, onReady: () -> Unit) -> SelectRun<R>): R {
    currentCoroutineContext().ensureActive()
    lateinit var run: SelectRun<R>
    try {
        suspendCancellableCoroutine { caller ->
            run = start(CoroutineClock(caller.context)) { caller.resume(Unit) }
            caller.invokeOnCancellation { run.withdraw() }
        }
    } catch (cancellation: CancellationException) {
        // This also frees what was reserved while the caller was waiting for its dispatcher.
        if (run.withdraw()) throw cancellation
    }
    return showingCallers { run.result() }
}

/**
 * Suspends until one of the [cases] happens, as [awaitSuspending] does, and then runs its handler, which may suspend
 * too. Needs kotlinx-coroutines.
 *
 * @throws IllegalStateException if there is neither a case nor a timeout
 * @see dev.funjvm.lo.concurrent.Select.create
 * @sample dev.funjvm.kotlin.samples.selectWithSuspendingHandlers
 */
@CanIgnoreReturnValue
public suspend fun <R> selectSuspending(cases: SelectBuilder<R>.() -> Unit): R =
    SelectBuilder<R>().apply(cases).select.awaitSuspending().invoke()

/**
 * The receiver of a [selectSuspending] block.
 *
 * @sample dev.funjvm.kotlin.samples.selectBuilderReceiver
 */
public class SelectBuilder<R> internal constructor() {
    internal var select = Select.create<suspend () -> R>()
        private set

    /**
     * Adds a case that takes an element from [source], or `None` once that is closed and drained.
     *
     * @see dev.funjvm.lo.concurrent.Select.onReceive
     * @sample dev.funjvm.kotlin.samples.selectWithSuspendingHandlers
     */
    public fun <T : Any> onReceive(source: Receiver<T>, handler: suspend (Option<T>) -> R) {
        select = select.onReceive(source) { received -> suspend { handler(received) } }
    }

    /**
     * Adds a case that sends [element] to [target].
     *
     * @see dev.funjvm.lo.concurrent.Select.onSend
     * @sample dev.funjvm.kotlin.samples.selectBuilderReceiver
     */
    public fun <T : Any> onSend(target: Sender<T>, element: T, handler: suspend () -> R) {
        select = select.onSend(target, element) { handler }
    }

    /**
     * Adds the case that happens if no other has within [timeout]. With a system [clock], that is the time which
     * `delay` follows.
     *
     * @see dev.funjvm.lo.concurrent.Select.onTimeout
     * @sample dev.funjvm.kotlin.samples.selectWithSuspendingHandlers
     */
    public fun onTimeout(timeout: Duration, clock: AlarmClock = AlarmClock.system(), handler: suspend () -> R) {
        select = select.onTimeout(timeout, clock) { handler }
    }
}
