package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.advance
import dev.funjvm.kotlin.batch
import dev.funjvm.kotlin.batches
import dev.funjvm.kotlin.join
import dev.funjvm.kotlin.joinCatching
import dev.funjvm.kotlin.schedule
import dev.funjvm.kotlin.sleep
import dev.funjvm.kotlin.timeout
import dev.funjvm.kotlin.tryReceive
import dev.funjvm.kotlin.trySend
import dev.funjvm.kotlin.waitFor
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.lo.concurrent.Channels
import dev.funjvm.lo.concurrent.ManualClock
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds

fun promiseTimeout() {
    Promise.of { 6 * 7 }.timeout(1.minutes).join() shouldPrint "42"
}

fun promiseJoin() {
    Promise.of { 6 * 7 }.join(1.minutes) shouldPrint "42"
}

fun promiseJoinCatching() {
    Promise.create<Int> { }.joinCatching(1.milliseconds).isErr shouldPrint "true"
}

fun taskTimeout() {
    Task.of { 6 * 7 }.timeout(1.minutes).start().join() shouldPrint "42"
}

fun channelTrySend() {
    Channel.bounded<String>(1).trySend("letter", 1.seconds) shouldPrint "SENT"
}

fun channelTryReceive() {
    Channel.bounded<String>(1).tryReceive(1.milliseconds) shouldPrint "Empty"
}

fun channelBatch() {
    Channels.from(4, 1..3).batch(2, 1.minutes).elements shouldPrint "[1, 2]"
}

fun channelBatches() {
    Channels.from(4, 1..3).batches(2, 1.minutes).toList() shouldPrint "[[1, 2], [3]]"
}

fun clockSchedule() {
    val clock = ManualClock()
    var rang = false
    clock.schedule(1.hours) { rang = true }
    clock.advance(1.hours)
    rang shouldPrint "true"
}

fun clockSleep() {
    val clock = ManualClock.skippingSleep()
    clock.sleep(8.hours)
    clock.elapsed() shouldPrint "PT8H"
}

fun clockAdvance() {
    val clock = ManualClock()
    clock.advance(90.seconds)
    clock.elapsed() shouldPrint "PT1M30S"
}

fun waitForCondition() {
    var polls = 0
    waitFor(1.minutes, 1.seconds, ManualClock.skippingSleep()) { ++polls == 3 } shouldPrint "true"
}
