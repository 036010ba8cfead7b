package dev.funjvm.kotlin

import dev.funjvm.lo.concurrent.Alarm
import dev.funjvm.lo.concurrent.AlarmClock
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.Job
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import java.util.concurrent.atomic.AtomicBoolean
import kotlin.coroutines.ContinuationInterceptor
import kotlin.coroutines.CoroutineContext
import kotlin.time.Duration
import kotlin.time.Duration.Companion.nanoseconds

/**
 * The time that `delay` follows in a coroutine, which stands in for the system clock in every suspending function. Its
 * alarms are the dispatcher's own, so they take no thread, and are virtual under `runTest`.
 */
internal class CoroutineClock(caller: CoroutineContext) : AlarmClock {
    private val context = caller.minusKey(Job)
    private var origin = VirtualTime.sourceOf(caller[ContinuationInterceptor]).markNow()

    override fun nanoTime(): Long = origin.elapsedNow().inWholeNanoseconds

    override fun scheduleAt(nanoTime: Long, task: Runnable): Alarm {
        val isPending = AtomicBoolean(true)
        val timer = CoroutineScope(context).launch(start = CoroutineStart.UNDISPATCHED) {
            delay((nanoTime - nanoTime()).coerceAtLeast(1).nanoseconds)
        }
        // A dispatcher that was closed cancels the timer. Waking the caller then gets that cancelled too.
        timer.invokeOnCompletion { if (isPending.getAndSet(false)) task.run() }
        return Alarm { isPending.getAndSet(false).also { timer.cancel() } }
    }

    /** Waits, and counts the whole [duration] even on a dispatcher whose virtual time cannot be read. */
    suspend fun pause(duration: Duration) {
        val due = origin.elapsedNow() + duration
        delay(duration)
        origin -= (due - origin.elapsedNow()).coerceAtLeast(Duration.ZERO)
    }
}
