package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.types.shouldBeSameInstanceAs
import java.io.IOException

class SeqBuilderTest :
    FunSpec({
        fun logging(log: MutableList<String>) = seq {
            log += "open"
            AutoCloseable { log += "close" }.use { yieldAll(1..3) }
        }

        test("the block starts with each run, and is unwound once wherever the run stops") {
            for (count in 1..4) {
                val log = mutableListOf<String>()
                val numbers = logging(log).take(count)
                log.shouldBeEmpty()
                repeat(2) { numbers.toList() shouldBe (1..3).take(count) }
                log shouldBe listOf("open", "close", "open", "close")
            }
        }

        test("a block that is never read never starts") {
            val log = mutableListOf<String>()
            logging(log).pull().close()
            Generator<Int> { log += "started" }.close()
            log.shouldBeEmpty()
        }

        test("pulling and zipping stay on the caller's thread") {
            val threads = seq { while (true) yield(Thread.currentThread()) }
            threads.zip(threads) { a, b -> setOf(a, b) }.useSequence { it.first() } shouldBe
                setOf(Thread.currentThread())
        }

        test("a failure downstream unwinds the block without entering its catch") {
            val log = mutableListOf<String>()
            val guarded = seq {
                try {
                    yieldAll(logging(log))
                } catch (_: Exception) {
                    log += "caught"
                }
            }
            shouldThrow<IOException> { guarded.peek { throw IOException() }.toList() }
            log shouldBe listOf("open", "close")
        }

        test("the block's own failure reaches the caller as it is") {
            val failure = IOException()
            shouldThrow<IOException> { seq<Int> { throw failure }.toList() } shouldBeSameInstanceAs failure
        }

        test("a failure to close on early stop is not lost") {
            val failure = IllegalArgumentException()
            val numbers = seq { failingToClose(failure).use { yieldAll(1..3) } }
            shouldThrow<IllegalArgumentException> { numbers.first() } shouldBeSameInstanceAs failure
        }

        test("yielding after the stop is an error") {
            val stubborn = seq {
                try {
                    yield(1)
                } finally {
                    yield(2)
                }
            }
            stubborn.toList() shouldBe listOf(1, 2)
            shouldThrow<IllegalStateException> { stubborn.first() }.message shouldContain "after the run stopped"
        }

        fun countdown(from: Int, around: suspend SeqScope<Int>.(Seq<Int>) -> Unit): Seq<Int> = seq {
            yield(from)
            if (from == 0) throw IOException("bottom") else around(countdown(from - 1, around))
        }

        test("a failure deep down is thrown by each yieldAll in turn, and a block that catches it goes on") {
            var seen = 0
            val deep = countdown(20_000) {
                try {
                    yieldAll(it)
                } catch (failure: IOException) {
                    if (++seen < 20_000) throw failure
                    yield(-1)
                }
            }
            deep.toList() shouldBe (20_000 downTo -1).toList()
        }

        test("an early stop unwinds from the inside out, and no block catches an inner one's failure to close") {
            var closed = 0
            val deep = countdown(20_000) {
                try {
                    AutoCloseable { check(++closed > 3) { "close $closed" } }.use { _ -> yieldAll(it) }
                } catch (failure: IllegalStateException) {
                    throw AssertionError("caught", failure)
                }
            }
            val failure = shouldThrow<IllegalStateException> { deep.nth(10_000) }
            closed shouldBe 10_000
            (listOf(failure) + failure.suppressed).map { it.message } shouldBe listOf("close 1", "close 2", "close 3")
        }

        test("a block's sequence keeps its steps, and may be yielded twice") {
            val inner = seq { yieldAll(1..2) }
            seq {
                yieldAll(inner.map { -it })
                yieldAll(inner.filter { false })
                repeat(2) { yieldAll(inner) }
            }.toList() shouldBe listOf(-1, -2, 1, 2, 1, 2)
        }

        test("nulls are elements") {
            seq { yieldAll(listOf(null, "a", null)) }.toList() shouldBe listOf(null, "a", null)
        }

        test("an inner stop ends only the inner sequence") {
            val naturals = seq { yieldAll(generateSequence(0) { it + 1 }) }
            val labels = seqOf("a", "b", "c").flatMap { prefix -> naturals.map { prefix + it }.take(2) }
            labels.take(3).toList() shouldBe listOf("a0", "a1", "b0")
        }
    })
