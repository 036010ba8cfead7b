package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.Result
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.flow.collect
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.launch
import java.io.IOException
import kotlin.coroutines.cancellation.CancellationException
import kotlin.time.Duration.Companion.hours

class CancellationTest :
    FunSpec({
        fun letsThrough(name: String, around: suspend (suspend () -> Int) -> Any?) =
            test("$name lets a cancellation through") {
                val log = mutableListOf<String>()
                val job = launch(start = CoroutineStart.UNDISPATCHED) {
                    around {
                        log += "work"
                        awaitCancellation()
                    }
                    log += "after"
                }
                job.cancelAndJoin()
                log shouldBe listOf("work")
            }

        letsThrough("result") { work -> result { work() } }
        letsThrough("option") { work -> option { work() } }
        letsThrough("either") { work -> either<String, Int> { work() } }
        letsThrough("mapCatching") { work -> flowOf(1).mapCatching { work() }.collect() }
        letsThrough("recoverFrom") { work -> Result.err<Int>(IOException()).recoverFrom { _: Exception -> work() } }
        letsThrough("toResult") { work -> runCatching { work() }.toResult() }
        letsThrough("validation") { work -> validation<String, Int> { work() } }
        letsThrough("withRetry") { work -> withRetry(Retry.attempts(3)) { work() } }
        letsThrough("withTimeLimit") { work -> result { withTimeLimit(1.hours) { work() } } }
        @Suppress("DEPRECATION")
        letsThrough("retry and timeout") { work -> retry(Retry.attempts(3)) { timeout(1.hours, work) } }

        test("a cancellation is not recovered from") {
            val cancelled = CancellationException()
            shouldThrow<CancellationException> { Result.err<Int>(cancelled).recoverFrom { _: Exception -> 0 } }
            shouldThrow<CancellationException> {
                Seq.failing<Int>(cancelled).recoverFrom { _: Exception -> listOf(0) }.toList()
            }
        }
    })
