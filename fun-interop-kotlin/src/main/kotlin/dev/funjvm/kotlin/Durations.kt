package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.iter.Seq
import dev.funjvm.lo.concurrent.Alarm
import dev.funjvm.lo.concurrent.AlarmClock
import dev.funjvm.lo.concurrent.Batch
import dev.funjvm.lo.concurrent.Channels
import dev.funjvm.lo.concurrent.ManualClock
import dev.funjvm.lo.concurrent.Received
import dev.funjvm.lo.concurrent.Receiver
import dev.funjvm.lo.concurrent.Select
import dev.funjvm.lo.concurrent.SendOutcome
import dev.funjvm.lo.concurrent.Sender
import dev.funjvm.lo.concurrent.Timing
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import kotlin.time.Duration
import kotlin.time.toJavaDuration

/**
 * Fails with a `TimeoutException` unless this promise settles within [timeout].
 *
 * @see dev.funjvm.mo.effect.Promise.timeout
 * @sample dev.funjvm.kotlin.samples.promiseTimeout
 */
public fun <T> Promise<T>.timeout(timeout: Duration): Promise<T> = timeout(timeout.toJavaDuration())

/**
 * Blocks for at most [timeout], and returns the value. In a coroutine, use [await].
 *
 * @see dev.funjvm.mo.effect.Promise.join
 * @sample dev.funjvm.kotlin.samples.promiseJoin
 */
@CanIgnoreReturnValue
public fun <T> Promise<T>.join(timeout: Duration): T = join(timeout.toJavaDuration())

/**
 * Blocks for at most [timeout], and returns the outcome.
 *
 * @see dev.funjvm.mo.effect.Promise.joinCatching
 * @sample dev.funjvm.kotlin.samples.promiseJoinCatching
 */
@CanIgnoreReturnValue
public fun <T> Promise<T>.joinCatching(timeout: Duration): Result<T> = joinCatching(timeout.toJavaDuration())

/**
 * Fails with a `TimeoutException` unless the steps so far end within [timeout].
 *
 * @see dev.funjvm.mo.effect.Task.timeout
 * @sample dev.funjvm.kotlin.samples.taskTimeout
 */
public fun <T> Task<T>.timeout(timeout: Duration): Task<T> = timeout(timeout.toJavaDuration())

/**
 * Sends [element], blocking for at most [timeout].
 *
 * @see dev.funjvm.lo.concurrent.Sender.trySend
 * @sample dev.funjvm.kotlin.samples.channelTrySend
 */
@CanIgnoreReturnValue
public fun <T : Any> Sender<T>.trySend(
    element: T,
    timeout: Duration,
    clock: AlarmClock = AlarmClock.system(),
): SendOutcome = trySend(element, timeout.toJavaDuration(), clock)

/**
 * Takes the next element, blocking for at most [timeout].
 *
 * @see dev.funjvm.lo.concurrent.Receiver.tryReceive
 * @sample dev.funjvm.kotlin.samples.channelTryReceive
 */
@CanIgnoreReturnValue
public fun <T : Any> Receiver<T>.tryReceive(timeout: Duration, clock: AlarmClock = AlarmClock.system()): Received<T> =
    tryReceive(timeout.toJavaDuration(), clock)

/**
 * Receives up to [size] elements, blocking for at most [timeout].
 *
 * @see dev.funjvm.lo.concurrent.Channels.batch
 * @sample dev.funjvm.kotlin.samples.channelBatch
 */
public fun <T : Any> Receiver<T>.batch(
    size: Int,
    timeout: Duration,
    clock: AlarmClock = AlarmClock.system(),
): Batch<T> = Channels.batch(this, size, timeout.toJavaDuration(), clock)

/**
 * Returns the elements in lists of up to [size], none of which waits longer than [maxWait] to fill.
 *
 * @see dev.funjvm.lo.concurrent.Channels.batches
 * @sample dev.funjvm.kotlin.samples.channelBatches
 */
public fun <T : Any> Receiver<T>.batches(
    size: Int,
    maxWait: Duration,
    clock: AlarmClock = AlarmClock.system(),
): Seq<List<T>> = Channels.batches(this, size, maxWait.toJavaDuration(), clock)

/**
 * Adds the case that happens if no other has within [timeout].
 *
 * @see dev.funjvm.lo.concurrent.Select.onTimeout
 * @sample dev.funjvm.kotlin.samples.selectOnTimeout
 */
public fun <R> Select<R>.onTimeout(
    timeout: Duration,
    clock: AlarmClock = AlarmClock.system(),
    handler: () -> R,
): Select<R> = onTimeout(timeout.toJavaDuration(), clock, handler)

/**
 * Runs [task] after [delay].
 *
 * @see dev.funjvm.lo.concurrent.AlarmClock.schedule
 * @sample dev.funjvm.kotlin.samples.clockSchedule
 */
@CanIgnoreReturnValue
public fun AlarmClock.schedule(delay: Duration, task: () -> Unit): Alarm = schedule(delay.toJavaDuration(), task)

/**
 * Blocks until [duration] has passed on this clock.
 *
 * @see dev.funjvm.lo.concurrent.AlarmClock.sleep
 * @sample dev.funjvm.kotlin.samples.clockSleep
 */
public fun AlarmClock.sleep(duration: Duration): Unit = sleep(duration.toJavaDuration())

/**
 * Moves this clock on by [duration], and runs the alarms that fall due.
 *
 * @see dev.funjvm.lo.concurrent.ManualClock.advance
 * @sample dev.funjvm.kotlin.samples.clockAdvance
 */
public fun ManualClock.advance(duration: Duration): Unit = advance(duration.toJavaDuration())

/**
 * Blocks until [condition] holds, testing it every [interval], and tells whether it did within [timeout].
 *
 * @see dev.funjvm.lo.concurrent.Timing.waitFor
 * @sample dev.funjvm.kotlin.samples.waitForCondition
 */
@CanIgnoreReturnValue
public fun waitFor(
    timeout: Duration,
    interval: Duration,
    clock: AlarmClock = AlarmClock.system(),
    condition: () -> Boolean,
): Boolean = Timing.waitFor(timeout.toJavaDuration(), interval.toJavaDuration(), clock, condition)
