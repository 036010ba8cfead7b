package dev.funjvm.kotlin

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.io.IOException

class SeqSourcesTest :
    FunSpec({
        test("useSequence closes once on early exit, on failure and at the end") {
            val source = Naturals()
            source.seq.useSequence { it.first() } shouldBe 0
            source.drawn.get() shouldBe 1
            source.closed.get() shouldBe 1
            shouldThrow<IOException> { source.seq.useSequence { numbers -> numbers.forEach { throw IOException() } } }
            source.closed.get() shouldBe 2
            source.seq.take(2).useSequence { it.toList() } shouldBe listOf(0, 1)
            source.closed.get() shouldBe 3
        }

        test("a sequence that escapes useSequence fails instead of looking empty") {
            val escaped = seqOf(1).useSequence { it }
            shouldThrow<IllegalStateException> { escaped.toList() }.message shouldContain "after useSequence ended"
        }

        test("a round trip through Sequence is lazy and closes") {
            val source = Naturals()
            source.seq.asSequence().asSeq().take(2).toList() shouldBe listOf(0, 1)
            source.drawn.get() shouldBe 2
            source.closed.get() shouldBe 1
        }

        test("ranges agree with the standard library, at the limits too") {
            val ints = listOf(
                IntRange.EMPTY,
                Int.MAX_VALUE - 2..Int.MAX_VALUE,
                Int.MIN_VALUE..Int.MAX_VALUE step Int.MAX_VALUE,
                Int.MIN_VALUE + 5 downTo Int.MIN_VALUE step 2,
            )
            for (range in ints) range.asIntSeq().boxed().toList() shouldBe range.toList()
            for (range in listOf(LongRange.EMPTY, Long.MAX_VALUE - 2..Long.MAX_VALUE, 9L downTo 0 step 4)) {
                range.asLongSeq().boxed().toList() shouldBe range.toList()
            }
        }
    })
