@file:Suppress("DEPRECATION")

package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.asPromise
import dev.funjvm.kotlin.await
import dev.funjvm.kotlin.result
import dev.funjvm.kotlin.retry
import dev.funjvm.kotlin.retryPolicy
import dev.funjvm.kotlin.timeout
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import kotlinx.coroutines.async
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.delay
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes

suspend fun promiseAwait() {
    Promise.of { 6 * 7 }.await() shouldPrint "42"
}

suspend fun taskAwait() {
    Task.of { 6 }.map { it * 7 }.await() shouldPrint "42"
}

suspend fun deferredAsPromise() {
    coroutineScope { async { 6 * 7 }.asPromise() }.join() shouldPrint "42"
}

suspend fun suspendingRetry() {
    val replies = listOf("busy", "busy", "42").iterator()
    retry(retryPolicy(attempts = 3)) { replies.next().toInt() } shouldPrint "42"
}

suspend fun suspendingTimeout() {
    timeout(1.minutes) { "quick" } shouldPrint "quick"
    result { timeout(1.milliseconds) { delay(1.hours) } }.isErr shouldPrint "true"
}
