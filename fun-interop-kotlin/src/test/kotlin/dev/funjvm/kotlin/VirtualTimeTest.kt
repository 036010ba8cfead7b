package dev.funjvm.kotlin

import dev.funjvm.kotlin.standard.Extension
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.lo.concurrent.ManualClock
import dev.funjvm.lo.concurrent.RateLimiter
import dev.funjvm.lo.concurrent.Select
import dev.funjvm.mo.Option
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.MainScope
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.joinAll
import kotlinx.coroutines.launch
import kotlinx.coroutines.test.StandardTestDispatcher
import kotlinx.coroutines.test.UnconfinedTestDispatcher
import kotlinx.coroutines.test.currentTime
import kotlinx.coroutines.test.resetMain
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.test.setMain
import kotlinx.coroutines.withContext
import java.io.IOException
import kotlin.metadata.isSuspend
import kotlin.time.Duration
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds
import kotlin.time.measureTime
import kotlin.time.toJavaDuration

/** Every suspending function that waits or keeps a deadline follows the time of `runTest`. */
@OptIn(ExperimentalCoroutinesApi::class)
@Suppress("DEPRECATION")
class VirtualTimeTest :
    FunSpec({
        val enrolled = mutableSetOf<String>()

        fun takes(expected: Duration, name: String, case: String = "", call: suspend CoroutineScope.() -> Any?) {
            enrolled += name
            test("$name takes $expected of the test's time $case") {
                for (dispatcher in listOf(StandardTestDispatcher(), UnconfinedTestDispatcher())) {
                    runTest(dispatcher) { testScheduler.timeSource.measureTime { call() } shouldBe expected }
                }
                Dispatchers.setMain(StandardTestDispatcher())
                try {
                    runTest {
                        val inViewModel = MainScope().async { testScheduler.timeSource.measureTime { call() } }
                        inViewModel.await() shouldBe expected
                    }
                } finally {
                    Dispatchers.resetMain()
                }
            }
        }

        fun CoroutineScope.after(pause: Duration, action: (Channel<Int>) -> Any?) = Channel.bounded<Int>(0).also {
            launch {
                delay(pause)
                action(it)
            }
        }

        fun CoroutineScope.lateSender() = after(10.minutes) { it.trySend(1) }
        fun CoroutineScope.lateReceiver() = after(10.minutes) { it.tryReceive() }

        val patient = retryPolicy(1_000, delay = 1.seconds, deadline = 10.seconds)

        takes(10.seconds, "withRetry") { result { withRetry(patient) { throw IOException() } } }
        takes(10.seconds, "retry") { result { retry(patient) { throw IOException() } } }
        takes(14.seconds, "withRetry", "when attempts are slow") {
            result { withRetry(patient) { delay(4.seconds).also { throw IOException() } } }
        }
        takes(11.seconds, "withRetry", "when attempts time out") {
            result { withRetry(patient.attemptTimeout(2.seconds)) { awaitCancellation() } }
        }
        takes(999.seconds, "withRetry", "when a clock of its own stands still") {
            result { withRetry(patient.clock(ManualClock())) { throw IOException() } }
        }
        takes(1.hours, "withTimeLimit") { result { withTimeLimit(1.hours) { awaitCancellation() } } }
        takes(1.hours, "timeout") { result { timeout(1.hours) { awaitCancellation() } } }
        takes(1.minutes, "selectSuspending") {
            val source = lateSender()
            selectSuspending {
                onReceive(source) { error("the element came first") }
                onTimeout(1.minutes) { }
            }
        }
        takes(1.minutes, "Select.awaitSuspending") {
            Select.create<Any>().onReceive(lateSender()) { it }.onTimeout(1.minutes) { "late" }.awaitSuspending()
        }
        takes(10.minutes, "Receiver.receiveSuspending") { lateSender().receiveSuspending() shouldBe Option.some(1) }
        takes(10.minutes, "Sender.sendSuspending") { lateReceiver().sendSuspending(1) }
        takes(10.minutes, "Sender.sendAll") { lateReceiver().sendAll(flowOf(1)) }
        takes(1.hours, "Promise.await") { async { delay(1.hours) }.asPromise().await() }
        takes(2.hours, "RateLimiter.acquireSuspending") {
            val quota = RateLimiter.of(2, 1.hours.toJavaDuration())
            List(5) { launch { quota.acquireSuspending() } }.joinAll()
        }
        takes(90.minutes, "RateLimiter.acquireSuspending", "when the test moves the time itself") {
            val quota = RateLimiter.of(1, 1.hours.toJavaDuration())
            quota.acquireSuspending()
            delay(30.minutes)
            quota.tryAcquire() shouldBe false
            withTimeLimit(31.minutes) { quota.acquireSuspending() }
            result { withTimeLimit(30.minutes) { quota.acquireSuspending() } }.isErr shouldBe true
        }

        test("every function that suspends is enrolled") {
            val suspending = Extension.ours.filter { it.declared.isSuspend }
            suspending.map { listOfNotNull(it.receiver, it.name).joinToString(".") }.toSet() - enrolled shouldBe
                setOf("Task.await") // It waits for a real thread, and keeps no time itself.
        }

        test("the pauses of a retry count on a dispatcher that only wraps the test's") {
            runTest {
                withContext(StandardTestDispatcher(testScheduler).limitedParallelism(1)) {
                    val policy = retryPolicy(1_000, delay = 1.hours, deadline = 210.minutes)
                    result { withRetry(policy) { throw IOException() } }
                }
                currentTime shouldBe 3.hours.inWholeMilliseconds
            }
        }

        test("on a real dispatcher within a test, the time is real") {
            runTest {
                withContext(Dispatchers.Default) {
                    val quota = RateLimiter.of(1, 20.milliseconds.toJavaDuration())
                    (measureTime { repeat(3) { quota.acquireSuspending() } } >= 40.milliseconds) shouldBe true
                }
                currentTime shouldBe 0
            }
        }
    })
