package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.SelectBuilder
import dev.funjvm.kotlin.attemptTimeout
import dev.funjvm.kotlin.awaitSuspending
import dev.funjvm.kotlin.iterator
import dev.funjvm.kotlin.onTimeout
import dev.funjvm.kotlin.receiveSuspending
import dev.funjvm.kotlin.result
import dev.funjvm.kotlin.retryPolicy
import dev.funjvm.kotlin.selectSuspending
import dev.funjvm.kotlin.sendSuspending
import dev.funjvm.kotlin.withRetry
import dev.funjvm.kotlin.withTimeLimit
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.lo.concurrent.Select
import kotlinx.coroutines.async
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.withTimeoutOrNull
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes

suspend fun retryInScope() {
    val replies = listOf("busy", "busy", "40").iterator()
    withRetry(retryPolicy(attempts = 3)) {
        val reply = async { replies.next().toInt() }
        reply.await() + 2
    } shouldPrint "42"
}

suspend fun retryAttemptTimeout() {
    val policy = retryPolicy(attempts = 2).attemptTimeout(1.milliseconds)
    result { withRetry(policy) { delay(1.hours) } }.error().map { it.message } shouldPrint "Some(timed out after 1ms)"
}

suspend fun timeLimitInScope() {
    withTimeLimit(1.minutes) { async { "quick" }.await() } shouldPrint "quick"
    result { withTimeLimit(1.milliseconds) { launch { delay(1.hours) } } }.isErr shouldPrint "true"
}

suspend fun channelSendSuspending() {
    val mail = Channel.bounded<String>(0)
    coroutineScope {
        launch { mail.sendSuspending("bill") }
        mail.receiveSuspending() shouldPrint "Some(bill)"
    }
}

suspend fun channelReceiveSuspending() {
    val mail = Channel.bounded<String>(1)
    withTimeoutOrNull(1.milliseconds) { mail.receiveSuspending() } shouldPrint "null"
    mail.use { it.sendSuspending("bill") }
    mail.receiveSuspending() shouldPrint "Some(bill)"
    mail.receiveSuspending() shouldPrint "None"
}

suspend fun selectAwaitSuspending() {
    val calls = Channel.bounded<String>(1)
    val mail = Channel.bounded<String>(1)
    val next = Select.create<String>().onReceive(calls) { "call: $it" }.onReceive(mail) { "mail: $it" }
    mail.sendSuspending("bill")
    next.awaitSuspending() shouldPrint "mail: Some(bill)"
}

suspend fun selectWithSuspendingHandlers() {
    val mail = Channel.bounded<String>(1)
    selectSuspending {
        onReceive(mail) { letter -> "got $letter" }
        onTimeout(1.milliseconds) { mail.sendSuspending("reminder").let { "nothing came" } }
    } shouldPrint "nothing came"
}

suspend fun selectBuilderReceiver() {
    val queues = mapOf("full" to Channel.bounded<String>(0), "free" to Channel.bounded(1))
    fun SelectBuilder<String>.offer(job: String) = queues.forEach { (name, queue) -> onSend(queue, job) { name } }
    selectSuspending { offer("print") } shouldPrint "free"
}

fun selectOnTimeout() {
    val mail = Channel.bounded<String>(1)
    val next = Select.create<String>().onReceive(mail) { "$it" }.onTimeout(1.milliseconds) { "nothing" }
    next.await() shouldPrint "nothing"
}
