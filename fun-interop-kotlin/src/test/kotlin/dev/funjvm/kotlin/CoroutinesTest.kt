package dev.funjvm.kotlin

import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.Option
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.async
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.yield
import java.io.IOException
import java.util.concurrent.TimeoutException
import kotlin.time.Duration
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.seconds
import kotlin.time.measureTime
import kotlin.time.toJavaDuration

class CoroutinesTest :
    FunSpec({
        test("a timeout inside a retry is retried, and fails with an ordinary exception") {
            runTest {
                var attempts = 0
                val failure = shouldThrow<TimeoutException> {
                    withRetry(Retry.attempts(3)) {
                        attempts++
                        withTimeLimit(10.milliseconds) { delay(1.seconds) }
                    }
                }
                attempts shouldBe 3
                failure.suppressed.size shouldBe 2
            }
        }

        test("cancelling the caller stops a retry at once, in an attempt or between two") {
            for (moment in listOf(5.milliseconds, 1.seconds)) {
                runTest {
                    var attempts = 0
                    val job = launch {
                        withRetry(retryPolicy(attempts = 3, delay = 1.hours)) {
                            attempts++
                            withTimeLimit(10.milliseconds) { delay(1.seconds) }
                        }
                    }
                    delay(moment)
                    testScheduler.timeSource.measureTime { job.cancelAndJoin() } shouldBe Duration.ZERO
                    attempts shouldBe 1
                }
            }
        }

        test("a retry without pauses does not keep its thread from others") {
            runTest {
                val job = launch { withRetry(Retry.forever()) { throw IOException() } }
                yield()
                job.cancelAndJoin()
                job.isCancelled shouldBe true
            }
        }

        test("a retry waits as its policy says") {
            runTest {
                val policy = retryPolicy(attempts = 4, delay = 1.seconds, factor = 2.0)
                testScheduler.timeSource.measureTime { result { withRetry(policy) { throw IOException() } } } shouldBe
                    7.seconds
            }
        }

        test("a timeout tells null from running out, and rejects a negative limit") {
            withTimeLimit<String?>(1.hours) { null } shouldBe null
            shouldThrow<IllegalArgumentException> { withTimeLimit((-1).seconds) { } }
        }

        test("what an attempt starts is cancelled with it") {
            runTest {
                var finished = 0
                shouldThrow<TimeoutException> {
                    withRetry(retryPolicy(3)) {
                        withTimeLimit(50.milliseconds) {
                            async {
                                delay(400)
                                finished++
                            }.await()
                        }
                    }
                }
                delay(1.hours)
                finished shouldBe 0
            }
        }

        test("a value is no answer while what the work started is cut off by the limit") {
            runTest {
                shouldThrow<TimeoutException> { withTimeLimit(1.seconds) { launch { delay(1.hours) }.let { "sent" } } }
            }
        }

        test("the failure of what an attempt started is retried") {
            var attempts = 0
            withRetry(retryPolicy(3)) { async { if (++attempts < 3) throw IOException() else "done" }.await() } shouldBe
                "done"
        }

        test("a retry takes its delay from the failure, if the policy does") {
            runTest {
                val policy = Retry.attempts(3).delayFrom { Option.some(7.seconds.toJavaDuration()) }
                testScheduler.timeSource.measureTime { result { withRetry(policy) { throw IOException() } } } shouldBe
                    14.seconds
            }
        }

        test("an unwanted value is retried, and returned on giving up") {
            val policy = Retry.attempts(3).retryIfValue { it != 2 }
            (1..9).iterator().let { replies -> withRetry(policy) { replies.next() } } shouldBe 2
            (5..9).iterator().let { replies -> withRetry(policy) { replies.next() } } shouldBe 7
        }

        test("an attempt that the policy times out has ended before the next begins") {
            runTest {
                val log = mutableListOf<String>()
                val latencies = listOf(1.hours, 1.milliseconds).iterator()
                withRetry(Retry.attempts(3).attemptTimeout(1.seconds)) {
                    log += "begin"
                    launch { delay(latencies.next()) }.invokeOnCompletion { log += "end" }
                }
                log shouldBe listOf("begin", "end", "begin", "end")
            }
        }

        test("a cancellation carries the failures that were waiting for a retry") {
            val busy = IOException()
            var carried = emptyList<Throwable>()
            launch(start = CoroutineStart.UNDISPATCHED) {
                val stop = runCatching { withRetry(retryPolicy(2, delay = 1.hours)) { throw busy } }.exceptionOrNull()
                carried = checkNotNull(stop).suppressed.toList()
            }.cancelAndJoin()
            carried.map { it.javaClass } shouldBe listOf(IOException::class.java)
        }

        test("await throws a checked failure unwrapped") {
            shouldThrow<IOException> { Task.of { throw IOException("busy") }.await() }.message shouldBe "busy"
        }

        test("cancelling await interrupts the work of a promise and of a task") {
            val ways = listOf<
                suspend (
                    Blocker,
                ) -> Unit,
                >({ Promise.of(it::block).await() }, { Task.of(it::block).await() })
            for (way in ways) {
                val work = Blocker()
                val job = launch { way(work) }
                work.started.await()
                job.cancelAndJoin()
                work.interrupted.await() shouldBe Unit
            }
        }

        test("one cancelled waiter leaves a promise to the other") {
            val source = CompletableDeferred<Int>()
            val promise = source.asPromise()
            val patient = async(start = CoroutineStart.UNDISPATCHED) { promise.await() }
            launch(start = CoroutineStart.UNDISPATCHED) { promise.await() }.cancelAndJoin()
            source.complete(42)
            patient.await() shouldBe 42
        }

        test("cancelling a promise cancels its coroutine") {
            val source = CompletableDeferred<Int>()
            source.asPromise().cancel()
            source.isCancelled shouldBe true
        }
    })
