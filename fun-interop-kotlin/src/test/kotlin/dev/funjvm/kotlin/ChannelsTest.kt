package dev.funjvm.kotlin

import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.lo.concurrent.ChannelClosedException
import dev.funjvm.lo.concurrent.ManualClock
import dev.funjvm.lo.concurrent.SendOutcome
import dev.funjvm.mo.Option
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitAll
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.cancel
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.onStart
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.joinAll
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeoutOrNull
import kotlinx.coroutines.yield
import java.lang.management.ManagementFactory
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds

/** `runBlocking` has one thread, so a call that blocked it would hang, and the order of events is certain. */
class ChannelsTest :
    FunSpec({
        test("a sender and a receiver share one thread") {
            for (capacity in listOf(0, 4)) {
                runBlocking {
                    val channel = Channel.bounded<Int>(capacity)
                    launch { channel.use { for (n in 1..20) it.sendSuspending(n) } }
                    channel.receiveAsFlow().toList() shouldBe (1..20).toList()
                }
            }
        }

        test("a receive that timed out takes nothing") {
            runBlocking {
                val channel = Channel.bounded<Int>(1)
                withTimeoutOrNull(10) { channel.receiveSuspending() } shouldBe null
                channel.send(1)
                channel.tryReceive().toOption() shouldBe Option.some(1)
            }
        }

        test("a receiver that is cancelled after the hand-over, but before it runs, leaves the element") {
            for (capacity in listOf(0, 1)) {
                runBlocking {
                    val channel = Channel.bounded<Int>(capacity)
                    val receiver = async(start = CoroutineStart.UNDISPATCHED) { channel.receiveSuspending() }
                    channel.trySend(1) shouldBe SendOutcome.SENT
                    receiver.cancelAndJoin()
                    channel.tryReceive().toOption() shouldBe Option.some(1)
                }
            }
        }

        test("a send either throws the cancellation or has delivered") {
            runBlocking {
                val channel = Channel.bounded<Int>(0)
                val returned = mutableListOf<Int>()
                val (first, second) = listOf(1, 2).map { n ->
                    launch(start = CoroutineStart.UNDISPATCHED) {
                        channel.sendSuspending(n)
                        returned += n
                    }
                }
                first.cancel()
                channel.tryReceive().toOption() shouldBe Option.some(2)
                second.cancel()
                joinAll(first, second)
                returned shouldBe listOf(2)
            }
        }

        test("a caller that is cancelled already neither sends nor takes") {
            val channel = Channel.bounded<Int>(2).apply { send(1) }
            for (call in listOf(suspend { channel.sendSuspending(2) }, suspend { channel.receiveSuspending() })) {
                launch(start = CoroutineStart.UNDISPATCHED) {
                    coroutineContext.cancel()
                    call()
                }.join()
                channel.size() shouldBe 1
            }
        }

        test("closing ends the waits as it does those of send and receive") {
            runBlocking {
                val (closed, failed, full) = List(3) { Channel.bounded<Int>(0) }
                val waits = listOf(
                    async { result { closed.receiveSuspending() } },
                    async { result { failed.receiveSuspending() } },
                    async { result { full.sendSuspending(1) } },
                )
                yield()
                closed.close()
                failed.closeExceptionally(ArithmeticException())
                full.cancel()
                waits.awaitAll().map { it.foldInline({ failure -> failure.javaClass }, { value -> value }) } shouldBe
                    listOf(Option.none<Int>(), ArithmeticException::class.java, ChannelClosedException::class.java)
                shouldThrow<ChannelClosedException> { closed.sendSuspending(1) }
            }
        }

        test("nothing is lost or repeated while receivers are cancelled on other threads") {
            withContext(Dispatchers.Default) {
                val channel = Channel.bounded<Int>(0)
                val sender = launch { repeat(2_000) { channel.sendSuspending(it) } }
                val received = mutableListOf<Int>()
                while (sender.isActive) {
                    val receiver = launch { while (true) received += channel.receiveSuspending().orElseThrow() }
                    yield()
                    receiver.cancelAndJoin()
                }
                (received + channel.cancel()) shouldBe List(2_000) { it }
            }
        }

        test("receivers that are cancelled together leave the elements in order") {
            runBlocking {
                val channel = Channel.unbounded<Int>()
                val receivers = List(2) { launch(start = CoroutineStart.UNDISPATCHED) { channel.receiveSuspending() } }
                channel.sendAll(1..3)
                receivers.onEach { it.cancel() }.joinAll()
                channel.cancel() shouldBe listOf(1, 2, 3)
            }
        }

        test("a receiver that outlives an earlier one gets the oldest element") {
            runBlocking {
                val channel = Channel.unbounded<Int>()
                val first = launch(start = CoroutineStart.UNDISPATCHED) { channel.receiveSuspending() }
                val second = async(start = CoroutineStart.UNDISPATCHED) { channel.receiveSuspending() }
                channel.sendAll(1..3)
                first.cancel()
                second.await() shouldBe Option.some(1)
                channel.cancel() shouldBe listOf(2, 3)
            }
        }

        test("our scopes return an element that was taken just before they were cancelled") {
            val scopes = listOf<suspend (suspend CoroutineScope.() -> Int) -> Int>(
                { withTimeLimit(1.hours, it) },
                { withRetry(retryPolicy(2), it) },
                { withRetry(retryPolicy(2).attemptTimeout(1.hours), it) },
            )
            for (scope in scopes) {
                val channel = Channel.unbounded<Int>().apply { send(1) }
                var received = 0
                launch {
                    val caller = this
                    received = scope { channel.receiveSuspending().orElseThrow().also { caller.cancel() } }
                }.join()
                received shouldBe 1
            }
        }

        test("a time limit that runs out just as an element comes loses none") {
            withContext(Dispatchers.Default) {
                val channel = Channel.bounded<Int>(0)
                launch { channel.use { for (n in 1..300) it.sendSuspending(n).also { delay(1) } } }
                val received = mutableListOf<Int>()
                while (true) {
                    val next = result { withTimeLimit(1.milliseconds) { channel.receiveSuspending() } }
                    if (next.isOk) received += next.orElseThrow().orNull() ?: break
                }
                received shouldBe (1..300).toList()
            }
        }

        test("a busy collector that is cancelled has handled all that it took") {
            val channel = Channel.unbounded<Int>().apply { sendAll(1..200_000) }
            val handled = mutableListOf<Int>()
            repeat(200) {
                val begun = CompletableDeferred<Unit>()
                val collector = launch(Dispatchers.Default) {
                    channel.receiveAsFlow<Int>().onStart { begun.complete(Unit) }.collect {
                        handled += it
                        if (it % 1_000 == 0) awaitCancellation()
                    }
                }
                begun.await()
                collector.cancelAndJoin()
            }
            (handled + channel.cancel() == (1..200_000).toList()) shouldBe true
        }

        test("selects that all time out at once start no threads") {
            val threads = ManagementFactory.getThreadMXBean()
            val before = threads.totalStartedThreadCount
            runBlocking { repeat(2_000) { launch { selectSuspending { onTimeout(20.milliseconds) { } } } } }
            (threads.totalStartedThreadCount - before) shouldBeLessThan 20
        }

        test("a select times out on its clock, and a cancelled one leaves no alarm") {
            runBlocking {
                val clock = ManualClock()
                fun waiting() = async(start = CoroutineStart.UNDISPATCHED) {
                    selectSuspending {
                        onReceive(Channel.bounded<Int>(0)) { "received" }
                        onTimeout(1.hours, clock) { "late" }
                    }
                }
                waiting().cancelAndJoin()
                clock.pendingAlarms() shouldBe 0
                val patient = waiting()
                clock.advance(1.hours)
                patient.await() shouldBe "late"
            }
        }

        test("a select without cases is refused") {
            shouldThrow<IllegalStateException> { selectSuspending<Unit> { } }
        }
    })
