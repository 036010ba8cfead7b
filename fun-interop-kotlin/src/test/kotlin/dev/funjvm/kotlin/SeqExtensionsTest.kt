package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.launch

class SeqExtensionsTest :
    FunSpec({
        fun onEndless(name: String, expected: Any?, drawn: Int, use: Seq<Int>.() -> Any?) =
            test("$name draws only what it needs from an endless source, and closes it") {
                val source = Naturals()
                source.seq.use().let { if (it is Seq<*>) it.take(2).toList() else it } shouldBe expected
                source.drawn.get() shouldBe drawn
                source.closed.get() shouldBe 1
            }

        val two = "2".toInt()
        onEndless("mapNotNull", listOf(1, 3), 4) { mapNotNull { it.takeIf { n -> n % 2 == 1 } } }
        onEndless("filterIsInstance", listOf(0, 1), 2) { filterIsInstance<Number>() }
        onEndless("filterNot", listOf(1, 2), 3) { filterNot { it == 0 } }
        onEndless("withIndex", listOf(IndexedValue(0, 0), IndexedValue(1, 1)), 2) { withIndex() }
        onEndless("onEach", listOf(0, 1), 2) { onEach { } }
        onEndless("flatten", listOf(0, 0), 1) { map { listOf(it, it) }.flatten() }
        onEndless("take", listOf(0, 1), 2) { take(two) }
        onEndless("drop", listOf(2, 3), 4) { drop(two) }
        onEndless("firstOrNull", 0, 1) { firstOrNull() }
        onEndless("firstOrNull with a predicate", 3, 4) { firstOrNull { it > 2 } }
        onEndless("first with a predicate", 3, 4) { first { it > 2 } }
        onEndless("singleOrNull", null, 2) { singleOrNull() }
        onEndless("peekIndexed", listOf(0, 1), 2) { peekIndexed { _, _ -> } }
        onEndless("flatMapSequence", listOf(0, 0), 1) { flatMapSequence { sequenceOf(it, it) } }
        onEndless("window", listOf(listOf(0, 1), listOf(1, 2)), 3) { window(2, partialWindows = true) }
        onEndless("elementAt", 7, 8) { elementAt(7) }
        onEndless("any", true, 1) { any() }
        onEndless("firstNotNullOf", 3, 4) { firstNotNullOf { n -> n.takeIf { it > 2 } } }
        onEndless("joinToString with a limit", "0, 1, ...", 3) { joinToString(limit = 2) }
        onEndless("useEach that returns", 3, 4) use@{ useEach { if (it == 3) return@use it } }
        onEndless("sumOf that returns", 3, 4) use@{ sumOf { if (it == 3) return@use it else it } }
        onEndless("plus an element", listOf(0, 1), 2) { this + 9 }
        onEndless("plus a list", listOf(0, 1), 2) { this + listOf(9) }
        onEndless("plus a Sequence", listOf(0, 1), 2) { this + sequenceOf(9) }
        onEndless("minus an element", listOf(1, 2), 3) { this - 0 }
        onEndless("minus a list", listOf(2, 3), 4) { this - listOf(0, 1) }
        onEndless("times", listOf(0, 1), 2) { this * 3 }
        onEndless("in", true, 4) { 3 in this }
        onEndless("an index", 3, 4) { this[3] }
        onEndless("a range of indices", listOf(1, 2), 3) { this[1..Int.MAX_VALUE] }

        test("the lambda of a closing form can suspend, and a cancellation in it closes the run") {
            val source = Naturals()
            launch(start = CoroutineStart.UNDISPATCHED) { source.seq.count { awaitCancellation() } }.cancelAndJoin()
            source.closed.get() shouldBe 1
        }

        test("a failure to close is suppressed by the callback's") {
            val later = IllegalStateException()
            val failure = shouldThrow<NumberFormatException> { Naturals(later).seq.associate { it to "x".toInt() } }
            failure.suppressed.toList() shouldBe listOf(later)
        }

        test("null is an element like any other") {
            val words = seqOf(null, "a", null)
            words[0] shouldBe null
            words.first { it == null } shouldBe null
            (words - null).toList() shouldBe listOf("a", null)
            words.filterIsInstance<String?>().count() shouldBe 3
        }

        test("minus removes the first occurrence in every run") {
            val rest = seqOf(1, 2, 1) - 1
            repeat(2) { rest.toList() shouldBe listOf(2, 1) }
        }

        test("what is missing or out of range is named") {
            shouldThrow<IndexOutOfBoundsException> { seqOf(1)[1] }.message shouldBe "no element at index 1"
            shouldThrow<IndexOutOfBoundsException> { seqOf(1)[-1] }.message shouldContain "but is -1"
            shouldThrow<IllegalArgumentException> { seqOf(1) * -1 }.message shouldContain "but is -1"
            shouldThrow<NoSuchElementException> { seqOf(1).first { it > 1 } }
            seqOf(1)[IntRange.EMPTY].toList().shouldBeEmpty()
        }
    })
