package dev.funjvm.kotlin

import dev.funjvm.lo.concurrent.Retry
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

class CoroutinesTest :
    FunSpec({
        test("a timeout inside a retry is retried, and fails with an ordinary exception") {
            runTest {
                var attempts = 0
                val failure = shouldThrow<TimeoutException> {
                    retry(Retry.attempts(3)) {
                        attempts++
                        timeout(10.milliseconds) { delay(1.seconds) }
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
                        retry(retryPolicy(attempts = 3, delay = 1.hours)) {
                            attempts++
                            timeout(10.milliseconds) { delay(1.seconds) }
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
                val job = launch { retry(Retry.forever()) { throw IOException() } }
                yield()
                job.cancelAndJoin()
                job.isCancelled shouldBe true
            }
        }

        test("a retry waits as its policy says") {
            runTest {
                val policy = retryPolicy(attempts = 4, delay = 1.seconds, factor = 2.0)
                testScheduler.timeSource.measureTime { result { retry(policy) { throw IOException() } } } shouldBe
                    7.seconds
            }
        }

        test("a timeout tells null from running out, and rejects a negative limit") {
            timeout<String?>(1.hours) { null } shouldBe null
            shouldThrow<IllegalArgumentException> { timeout((-1).seconds) { } }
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
