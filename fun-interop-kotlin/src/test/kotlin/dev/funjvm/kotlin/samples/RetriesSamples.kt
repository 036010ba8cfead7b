package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.deadline
import dev.funjvm.kotlin.exponentialDelay
import dev.funjvm.kotlin.fixedDelay
import dev.funjvm.kotlin.jitter
import dev.funjvm.kotlin.maxDelay
import dev.funjvm.kotlin.result
import dev.funjvm.kotlin.retryIf
import dev.funjvm.kotlin.retryPolicy
import dev.funjvm.lo.concurrent.ManualClock
import dev.funjvm.lo.concurrent.Retry
import java.io.IOException
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds

fun retryPolicyFromSettings() {
    val policy = retryPolicy(attempts = 5, delay = 1.seconds, factor = 2.0, maxDelay = 5.seconds)
    (1L..4L).map(policy::delayAfter) shouldPrint "[PT1S, PT2S, PT4S, PT5S]"
}

fun retryIfType() {
    var attempts = 0
    result { Retry.attempts(5).retryIf<IOException>().call { error("attempt ${++attempts}") } }
    attempts shouldPrint "1"
}

fun retryFixedDelay() {
    Retry.forever().fixedDelay(2.seconds).delayAfter(4) shouldPrint "PT2S"
}

fun retryExponentialDelay() {
    Retry.forever().exponentialDelay(1.seconds).delayAfter(4) shouldPrint "PT8S"
}

fun retryMaxDelay() {
    Retry.forever().exponentialDelay(1.seconds).maxDelay(1.minutes).delayAfter(50) shouldPrint "PT1M"
}

fun retryJitter() {
    val delay = Retry.forever().fixedDelay(1.seconds).jitter(100.milliseconds).delayAfter(1)
    (delay.toMillis() in 900..1100) shouldPrint "true"
}

fun retryDeadline() {
    val clock = ManualClock.skippingSleep()
    result { Retry.forever().fixedDelay(4.seconds).deadline(10.seconds).clock(clock).call { "busy".toInt() } }
    clock.elapsed() shouldPrint "PT8S"
}
