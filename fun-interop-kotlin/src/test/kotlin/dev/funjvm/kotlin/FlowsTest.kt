package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.mo.Result
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempfile
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitAll
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.collect
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.onEach
import kotlinx.coroutines.flow.take
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.yield
import java.io.IOException
import java.lang.management.ManagementFactory
import java.util.concurrent.CountDownLatch
import java.util.concurrent.Executors
import java.util.concurrent.RejectedExecutionException
import java.util.concurrent.atomic.AtomicInteger

class FlowsTest :
    FunSpec({
        test("a file is closed once before useSequence or first returns") {
            val file = tempfile().apply { writeText("a\nb\n") }
            val closes = AtomicInteger()
            val lines = Seq.using({ file.bufferedReader() }, { it.lineSequence().asIterable() }) {
                it.close()
                closes.incrementAndGet()
            }
            lines.useSequence { it.first() } shouldBe "a"
            closes.get() shouldBe 1
            lines.asFlow().first() shouldBe "a"
            closes.get() shouldBe 2
        }

        test("nothing is drawn ahead of the collector") {
            val source = Naturals()
            source.seq.asFlow().take(5).collect { source.drawn.get() shouldBe it + 1 }
            source.drawn.get() shouldBe 5
        }

        test("drawing and closing happen on the executor") {
            val executor = Executors.newSingleThreadExecutor()
            try {
                val threads = mutableListOf<Thread>()
                val record: () -> Unit = { threads += Thread.currentThread() }
                Seq.generate(record).onFinish(record).asFlow(executor).first()
                threads shouldBe List(2) { executor.submit<Thread> { Thread.currentThread() }.get() }
            } finally {
                executor.shutdown()
            }
        }

        test("an executor that refuses fails the flow, which is still closed") {
            val executor = Executors.newSingleThreadExecutor()
            val source = Naturals()
            shouldThrow<RejectedExecutionException> { source.seq.asFlow(executor).collect { executor.shutdown() } }
            source.closed.get() shouldBe 1
        }

        test("cancelling interrupts a blocked source and closes it, without failing the parent") {
            val work = Blocker()
            val source = Naturals()
            val job = launch { source.seq.map { Result.of(work::block).orElseThrow() }.asFlow().collect() }
            work.started.await()
            job.cancelAndJoin()
            work.interrupted.isCompleted shouldBe true
            source.closed.get() shouldBe 1
        }

        test("a failure to close is thrown on early stop, and suppressed by the collector's failure") {
            val later = IllegalArgumentException()
            shouldThrow<IllegalArgumentException> { Naturals(later).seq.asFlow().first() }
            val failure = shouldThrow<IOException> { Naturals(later).seq.asFlow().collect { throw IOException() } }
            failure.suppressed.toList() shouldBe listOf(later)
        }

        test("no element is lost or repeated while the two sides change pace") {
            val source = Seq.from(0..<5_000).peek { if (it % 500 == 0) Thread.sleep(1) }
            source.asFlow().onEach { if (it % 700 == 0) delay(1) }.toList() shouldBe source.toList()
        }

        test("a slow collector does not cost an OS thread for each element") {
            val threads = ManagementFactory.getThreadMXBean()
            val before = threads.totalStartedThreadCount
            Seq.from(1..300).asFlow().collect { delay(1) }
            (threads.totalStartedThreadCount - before) shouldBeLessThan 30
        }

        test("blocked sources do not use up the default threads") {
            val all = CountDownLatch(100)
            val source = seqOf(1).peek { all.apply { countDown() }.await() }
            List(100) { async { source.asFlow().first() } }.awaitAll().sum() shouldBe 100
        }

        test("a fast endless flow leaves its thread to others") {
            runBlocking {
                val source = Naturals()
                val collecting = launch { source.seq.asFlow().collect() }
                while (source.drawn.get() < 1_000) yield()
                collecting.cancelAndJoin()
                source.closed.get() shouldBe 1
            }
        }

        test("a waiting collector leaves the executor's thread to others") {
            val executor = Executors.newSingleThreadExecutor()
            try {
                seqOf(1, 2).asFlow(executor).map { executor.submit<Int> { -it }.get() }.toList() shouldBe listOf(-1, -2)
            } finally {
                executor.shutdown()
            }
        }

        test("a checked failure of the source arrives as itself") {
            shouldThrow<IOException> { seq<Int> { throw IOException("gone") }.asFlow().collect() }.message shouldBe
                "gone"
        }

        test("a channel is consumed once") {
            val elements = Channel.bounded<Int>(1).apply { close() }.consumeAsFlow()
            elements.toList() shouldBe emptyList()
            shouldThrow<IllegalStateException> { elements.toList() }.message shouldContain "only once"
        }

        test("an inner stop ends only the inner sequence, through both bridges") {
            val naturals = Naturals().seq.asFlow()
            val labels = seqOf("a", "b", "c").flatMap { prefix -> naturals.asSeq().map { prefix + it }.take(2) }
            labels.take(3).toList() shouldBe listOf("a0", "a1", "b0")
            labels.asFlow().take(3).toList() shouldBe listOf("a0", "a1", "b0")
        }

        test("a flow is stopped with the run, pushed or pulled") {
            val source = Naturals()
            val numbers = source.seq.asFlow().asSeq()
            numbers.take(2).toList() shouldBe listOf(0, 1)
            source.closed.get() shouldBe 1
            numbers.useSequence { it.first() } shouldBe 0
            source.closed.get() shouldBe 2
            source.drawn.get() shouldBe 3
        }

        test("a flow's failure reaches the caller of the sequence") {
            shouldThrow<IllegalArgumentException> { flow<Int> { throw IllegalArgumentException() }.asSeq().toList() }
        }

        test("cancelling a collector cancels a consumed channel, and leaves a shared one open") {
            val channel = Channel.bounded<Int>(1)
            launch(start = CoroutineStart.UNDISPATCHED) { channel.receiveAsFlow().collect() }.cancelAndJoin()
            channel.isClosed shouldBe false
            launch(start = CoroutineStart.UNDISPATCHED) { channel.consumeAsFlow().collect() }.cancelAndJoin()
            channel.isClosed shouldBe true
        }

        test("a sender and a receiver on one thread meet at a rendezvous") {
            val channel = Channel.bounded<Int>(0)
            val received = runBlocking {
                launch { channel.use { it.sendAll(flowOf(1, 2, 3)) } }
                channel.consumeAsFlow().toList()
            }
            received shouldBe listOf(1, 2, 3)
        }

        test("a channel's failure follows its elements") {
            val channel = Channel.bounded<Int>(1).apply { send(1) }
            channel.closeExceptionally(IllegalArgumentException())
            val seen = mutableListOf<Int>()
            shouldThrow<IllegalArgumentException> { channel.consumeAsFlow().onEach { seen += it }.collect() }
            seen shouldBe listOf(1)
        }
    })
