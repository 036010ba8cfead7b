package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.concurrent.Parallel
import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Threads
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.launch
import kotlinx.coroutines.yield
import java.io.IOException
import java.util.concurrent.Phaser

class BlockTest :
    FunSpec({
        val failure = IOException("first")
        val err = Result.err<Int>(failure)
        val left = Either.left<String, Int>("left")
        val twoThreads = listOf<(() -> Unit) -> Unit>(
            { work -> Parallel.forEach(listOf(1, 2), 2) { work() } },
            { work -> seqOf(1, 2).mapConcurrent(2) { work() }.count() },
            { work -> Seq.from(List(2000) { it }).parallel(2, Threads.executor(), { work() }, { _, _ -> }) },
        )

        test("a scope that escapes in a lazy sequence explains itself") {
            val escaped = listOf(
                result { seqOf(err).map { it.bind() } }.orElseThrow(),
                option { seqOf(1).map { ensure(true) } }.orElseThrow(),
                either<String, Seq<Int>> { seqOf(left).map { it.bind() } }.orElseThrow(),
            )
            for (late in escaped) {
                shouldThrow<IllegalStateException> { late.toList() }.message shouldContain
                    "block ended"
            }
        }

        test("a sequence that is run inside the block exits it, and is closed") {
            val source = Naturals()
            result { source.seq.map { err.bind() }.toList() } shouldBe err
            source.closed.get() shouldBe 1
        }

        test("workers that exit at once leave their block with the first failure alone") {
            for (onTwoThreads in twoThreads) {
                fun together(exit: () -> Unit) = Phaser(2).let { both ->
                    onTwoThreads {
                        both.arriveAndAwaitAdvance()
                        exit()
                    }
                }
                either<String, Unit> { together { left.bind() } } shouldBe left
                option { together { ensure(false) } } shouldBe Option.none()
                result { together { err.bind() } } shouldBe err
                failure.suppressed.toList().shouldBeEmpty()
                Thread.interrupted() shouldBe false
            }
        }

        test("of two exits at once, the outer block's wins") {
            for (outerFirst in listOf(true, false)) {
                either<String, Any> {
                    result {
                        val exits = listOf(shouldThrow<Error> { left.bind() }, shouldThrow<Error> { err.bind() })
                        val (first, second) = if (outerFirst) exits else exits.asReversed()
                        throw first.apply { addSuppressed(second) }
                    }
                    error("reached")
                } shouldBe left
                failure.suppressed.toList().shouldBeEmpty()
            }
        }

        test("an exit passes through inner blocks and handlers to its own") {
            val outcome = result outer@{
                result { with(this@outer) { err.bind() } }
                error("reached")
            }
            outcome shouldBe err
            failure.suppressed.toList().shouldBeEmpty()
            either<String, Any> { option { result { left.bind() } } } shouldBe left
            result { seqOf(err).mapCatching { it.bind() }.toList() } shouldBe err
        }

        test("an exit that was caught still decides the outcome") {
            result { runCatching { err.bind() } } shouldBe err
            option { runCatching { ensure(false) } } shouldBe Option.none()
        }

        test("a failure while unwinding is kept") {
            val later = IllegalArgumentException()
            val closing = result { failingToClose(later).use { ensure(false) { IOException() } } }
            closing.error().orElseThrow().suppressed.toList() shouldBe listOf(later)
            val finishing = result {
                try {
                    ensure(false) { IOException() }
                } finally {
                    failingToClose(later).close()
                }
            }
            finishing.error().orElseThrow().suppressed.toList() shouldBe listOf(later)
            shouldThrow<IllegalArgumentException> { option { failingToClose(later).use { ensure(false) } } }
        }

        test("only result captures, and only exceptions") {
            result { throw failure } shouldBe err
            shouldThrow<NotImplementedError> { result { throw NotImplementedError() } }
            shouldThrow<IOException> { option<Int> { throw failure } }
            shouldThrow<IOException> { either<String, Int> { throw failure } }
        }

        test("a captured interrupt leaves the flag set") {
            val outcome = result { throw InterruptedException() }
            Thread.interrupted() shouldBe true
            outcome.isErr shouldBe true
        }

        test("a null is None in an option and a value in a result") {
            option<String> { null } shouldBe Option.none()
            result { Result.ok<String?>(null).bind() } shouldBe Result.ok(null)
        }

        test("a block can suspend, and a child coroutine can exit it") {
            val outcome = result {
                yield()
                coroutineScope {
                    launch { awaitCancellation() }
                    launch { err.bind() }
                }
            }
            outcome shouldBe err
        }
    })
