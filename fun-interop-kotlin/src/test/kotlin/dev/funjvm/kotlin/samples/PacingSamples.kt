package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.acquireSuspending
import dev.funjvm.kotlin.advance
import dev.funjvm.kotlin.debouncerBuilder
import dev.funjvm.kotlin.maxWait
import dev.funjvm.kotlin.throttlerBuilder
import dev.funjvm.lo.concurrent.ManualClock
import dev.funjvm.lo.concurrent.RateLimiter
import java.time.Duration
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds

fun debouncerBuilder() {
    val searched = mutableListOf<String>()
    debouncerBuilder(1.minutes).build<String> { searched += it }.use { search ->
        search.submit("j")
        search.submit("jvm")
    }
    searched shouldPrint "[jvm]"
}

fun debouncerMaxWait() {
    val clock = ManualClock()
    val saved = mutableListOf<Int>()
    val save = debouncerBuilder(2.seconds).maxWait(3.seconds).clock(clock).build<Int> { saved += it }
    for (edit in 1..6) {
        save.submit(edit)
        clock.advance(1.seconds)
    }
    saved shouldPrint "[3, 6]"
}

fun throttlerBuilder() {
    val alerts = mutableListOf<String>()
    throttlerBuilder(1.minutes).build<String> { alerts += it }.use { alert ->
        alert.submit("disk 90%")
        alert.submit("disk 91%")
    }
    alerts shouldPrint "[disk 90%]"
}

suspend fun rateLimiterAcquireSuspending() {
    val quota = RateLimiter.of(2, Duration.ofHours(1))
    quota.acquireSuspending()
    quota.acquireSuspending()
    quota.tryAcquire() shouldPrint "false"
}
