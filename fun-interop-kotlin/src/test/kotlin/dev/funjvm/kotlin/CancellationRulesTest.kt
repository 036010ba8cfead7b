package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.standard.Extension
import dev.funjvm.lo.concurrent.AlarmClock
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.lo.concurrent.RateLimiter
import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.lo.concurrent.Select
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import dev.funjvm.mo.effect.Threads
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.collect
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import java.io.IOException
import java.io.InterruptedIOException
import java.io.UncheckedIOException
import java.util.concurrent.CountDownLatch
import java.util.concurrent.Executor
import java.util.concurrent.Executors
import java.util.concurrent.Future
import java.util.concurrent.RejectedExecutionException
import kotlin.metadata.isSuspend
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds
import kotlin.time.toJavaDuration

/** The rules of cancellation and executors, for every function that starts work, waits or schedules. */
class CancellationRulesTest :
    FunSpec({
        val enrolled = mutableSetOf<String>()

        /** [run] has the work done on the executor, and the clean-up after it however that ends. */
        fun startsWork(name: String, run: suspend (Executor, work: () -> Int, cleanUp: () -> Unit) -> Int) {
            enrolled += name
            for (kind in ExecutorKind.entries.filter { it.refuses }) {
                test("$name fails with the refusal of a $kind executor") {
                    kind.use { shouldThrow<RejectedExecutionException> { run(it, { 1 }, {}) } }
                }
            }
            for (kind in ExecutorKind.entries.filterNot { it.refuses }) {
                test("$name gives the value, or the failure with that of its clean-up, on a $kind executor") {
                    kind.use { executor ->
                        run(executor, { 1 }, {}) shouldBe 1
                        val first = UncheckedIOException(IOException())
                        val later = ArithmeticException()
                        shouldThrow<UncheckedIOException> { run(executor, { throw first }, { throw later }) }
                        first.suppressed.toList() shouldBe listOf(later)
                    }
                }

                test("$name is interrupted by a cancellation, and its clean-up runs out, on a $kind executor") {
                    kind.use { executor ->
                        val work = Blocker()
                        val later = ArithmeticException()
                        val cleanUp = { Thread.sleep(1).also { throw later } }
                        firstReported {
                            val caller = launch(Dispatchers.IO) { run(executor, { work.block().let { 1 } }, cleanUp) }
                            work.started.await()
                            caller.cancelAndJoin()
                        }.involves(later) shouldBe true
                        Promise.of(executor) { Thread.currentThread().isInterrupted }.await() shouldBe false
                    }
                }
            }
            test("$name does not take a worker's interrupt for its caller's") {
                runBlocking {
                    result { run(Threads.executor(), { throw InterruptedException() }, {}) }.isErr shouldBe true
                    Thread.interrupted() shouldBe false
                }
            }
            test("$name ends when the executor's owner cancels what is queued") {
                val pool = Executors.newSingleThreadExecutor().apply { submit { CountDownLatch(1).await() } }
                val caller = async(start = CoroutineStart.UNDISPATCHED) { runCatching { run(pool, { 1 }, {}) } }
                pool.shutdownNow().forEach { (it as Future<*>).cancel(false) }
                caller.await().isFailure shouldBe true
            }
        }

        startsWork("Seq.asFlow") { executor, work, cleanUp ->
            Seq.generate(work).onFinish(cleanUp).asFlow(executor).first()
        }
        startsWork("Task.await") { executor, work, cleanUp -> Task.of(work).andFinally(cleanUp).await(executor) }

        fun suspends(name: String, wait: suspend () -> Any?) {
            enrolled += name
            test("$name waits without its thread, until it is cancelled") {
                runBlocking {
                    val caller = launch(start = CoroutineStart.UNDISPATCHED) { wait() }
                    caller.isActive shouldBe true
                    caller.cancelAndJoin()
                }
            }
        }

        fun idle() = Channel.bounded<Int>(0)
        fun pending() = Promise.create<Int> { }

        suspends("Promise.await") { pending().await() }
        suspends("Sender.sendSuspending") { idle().sendSuspending(1) }
        suspends("Sender.sendAll") { idle().sendAll(flowOf(1)) }
        suspends("Receiver.receiveSuspending") { idle().receiveSuspending() }
        suspends("Receiver.receiveAsFlow") { idle().receiveAsFlow().collect() }
        suspends("Receiver.consumeAsFlow") { idle().consumeAsFlow().collect() }
        suspends("Select.awaitSuspending") { Select.create<Any>().onReceive(idle()) { it }.awaitSuspending() }
        suspends("selectSuspending") { selectSuspending { onTimeout(1.hours) { } } }
        suspends("RateLimiter.acquireSuspending") {
            RateLimiter.of(1, 1.hours.toJavaDuration()).apply { acquire() }.acquireSuspending()
        }
        suspends("withRetry") { withRetry(retryPolicy(2, delay = 1.hours)) { throw IOException() } }
        suspends("withTimeLimit") { withTimeLimit(1.hours) { awaitCancellation() } }
        @Suppress("DEPRECATION")
        suspends("retry") { retry(retryPolicy(2, delay = 1.hours)) { throw IOException() } }
        @Suppress("DEPRECATION")
        suspends("timeout") { timeout(1.hours) { awaitCancellation() } }

        fun blocks(name: String, wait: () -> Any?) {
            enrolled += name
            test("$name ends on an interrupt, which result keeps") {
                Thread.currentThread().interrupt()
                result { wait() }
                Thread.interrupted() shouldBe true
            }
        }

        blocks("Promise.join") { pending().join(1.hours) }
        blocks("Promise.joinCatching") { pending().joinCatching(1.hours).orElseThrow() }
        blocks("Sender.trySend") { idle().trySend(1, 1.hours) }
        blocks("Receiver.tryReceive") { idle().tryReceive(1.hours) }
        blocks("Receiver.batch") { idle().batch(2, 1.hours) }
        blocks("Receiver.batches") { idle().batches(2, 1.hours).toList() }
        blocks("Select.onTimeout") { Select.create<Unit>().onTimeout(1.hours) { }.await() }
        blocks("AlarmClock.sleep") { AlarmClock.system().sleep(1.hours) }
        blocks("waitFor") { waitFor(1.hours, 1.minutes) { false } }
        blocks("Flow.asSeq") { flow<Int> { awaitCancellation() }.asSeq().toList() }

        test("every function that suspends, or takes an executor or a clock, is enrolled") {
            val covered = Extension.ours.filter { function ->
                val types = function.declared.valueParameters.map { function.classOf(it.type) } + function.receiver
                function.declared.isSuspend || "Executor" in types || "AlarmClock" in types
            }
            covered.map { listOfNotNull(it.receiver, it.name).joinToString(".") }.toSet() - enrolled shouldBe
                setOf("AlarmClock.schedule") // It only converts the delay for the member.
        }

        test("result and withRetry know an interrupt as every module does") {
            val wrapped = UncheckedIOException(InterruptedIOException())
            result { throw wrapped }
            Thread.interrupted() shouldBe true
            var attempts = 0
            shouldThrow<UncheckedIOException> { withRetry(Retry.attempts(3)) { throw wrapped.also { attempts++ } } }
            Thread.interrupted() shouldBe false
            attempts shouldBe 1
        }

        test("the clean-up of a seq block runs to its end after an interrupt") {
            var cleaned = false
            val numbers = seq {
                try {
                    yield(1)
                } finally {
                    Thread.sleep(1)
                    cleaned = true
                }
            }
            result { numbers.any { true.also { Thread.currentThread().interrupt() } } }
            Thread.interrupted() shouldBe true
            cleaned shouldBe true
        }

        test("the clean-up of a flow runs to its end before an interrupted run of it fails, and its failure is kept") {
            val later = ArithmeticException()
            val numbers = flow<Int> {
                try {
                    Thread.currentThread().interrupt()
                    awaitCancellation()
                } finally {
                    withContext(NonCancellable) { delay(20) }
                    throw later
                }
            }
            fun failureOfRun() = result { numbers.asSeq().toList() }.error().also { Thread.interrupted() shouldBe true }
            Promise.of(::failureOfRun).await().orElseThrow().involves(later) shouldBe true
            runBlocking { failureOfRun() }.orElseThrow().involves(later) shouldBe true
        }
    })

/** Runs [action], and waits for the first failure that reaches the default handler of uncaught exceptions. */
private suspend fun firstReported(action: suspend () -> Unit): Throwable {
    val reported = CompletableDeferred<Throwable>()
    val usual = Thread.getDefaultUncaughtExceptionHandler()
    Thread.setDefaultUncaughtExceptionHandler { _, failure -> reported.complete(failure) }
    try {
        action()
        return withTimeLimit(20.seconds) { reported.await() }
    } finally {
        Thread.setDefaultUncaughtExceptionHandler(usual)
    }
}

private fun Throwable.involves(other: Throwable): Boolean =
    this === other || (suppressed + listOfNotNull(cause)).any { it.involves(other) }
