package dev.funjvm.kotlin

import dev.funjvm.iter.DoubleSeq
import dev.funjvm.iter.IntSeq
import dev.funjvm.iter.LongSeq
import dev.funjvm.iter.Seq
import dev.funjvm.iter.Seq2
import dev.funjvm.lo.Numbers
import dev.funjvm.mo.Tuple2
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.io.File

/** What holds for every kind of sequence, in any module: recursion takes no stack, and a range is exact. */
class EveryKindTest :
    FunSpec({
        test("every kind of sequence is enrolled") {
            val kinds = javaApi().filter { (_, member) -> "Cursor" in member && " pull()" in member }.map { it.first }
            recursions.keys.map { it.substringBefore(' ') }.toSet() shouldBe kinds.toSet() - "Pullable" + "seq"
        }

        test("every function that makes a range is enrolled") {
            val java = javaApi().mapNotNull { (owner, member) ->
                Regex(""" (range\w*)\((\w+)""").find(member)?.destructured?.let { (name, type) -> "$owner.$name $type" }
            }
            val kotlin = Regex("""\w+Progression\.\w+""").findAll(File("api.txt").readText()).map { it.value }
            ranges.keys shouldBe (java + kotlin).toSet()
        }

        recursions.forEach { (name, pages) ->
            test("$name may end in itself, pushed and pulled") {
                val expected = (0..LAST_PAGE).toList()
                pages().map { it.toInt() }.toList() shouldBe expected
                pages().useSequence { pulled -> pulled.map { it.toInt() }.toList() } shouldBe expected
            }
        }

        ranges.forEach { (name, range) ->
            test("$name is exact at every edge") {
                val edges = listOf(-range.most - 1, -range.most, -7, 0, 1, range.most / 3 * 2 + 1, range.most)
                for (from in edges) {
                    for (to in edges) {
                        for (step in edges - 0L - Long.MIN_VALUE - Int.MIN_VALUE.toLong()) {
                            val expected = exactRange(from, to, step, range.isClosed).take(9).toList()
                            if (expected.size == 9) continue // It would not fit a list.
                            withClue("from $from to $to by $step") {
                                range.make(from, to, step).map { it.toLong() } shouldBe expected
                            }
                        }
                    }
                }
            }
        }
    })

private const val LAST_PAGE = 20_000

/** One page, and then what [rest] makes of the next number, if there is one. */
private fun <S> page(n: Int, rest: (Int) -> S, none: S): S = if (n == LAST_PAGE) none else rest(n + 1)

private fun deferred(n: Int): Seq<Int> = seqOf(n) + Seq.defer { page(n, ::deferred, Seq.empty()) }

private fun flatMapped(n: Int): Seq<Int> = seqOf(n) + seqOf(n).flatMap { page(it, ::flatMapped, Seq.empty()) }

private fun deferredPairs(n: Int): Seq2<Int, Int> =
    Seq2.of(n, n).concat(Seq.defer { page(n, ::deferredPairs, Seq2.empty()) })

private fun flatMappedPairs(n: Int): Seq2<Int, Int> =
    Seq2.of(n, n).concat(Seq2.of(n, n).flatMap { key, _ -> page(key, ::flatMappedPairs, Seq2.empty()) })

private fun pairsFrom(n: Int): Seq2<Int, Int> =
    Seq2.from(Seq.defer { page(n, ::pairsFrom, Seq2.empty()).toSeq().prepend(Tuple2.of(n, n)) })

private fun pairsInALoop(): Seq2<Int, Int> =
    (0..LAST_PAGE).fold(Seq2.empty()) { pairs, n -> Seq2.from(pairs.toSeq().append(Tuple2.of(n, n))) }

private fun ints(n: Int): IntSeq = IntSeq.of(n).concat(IntSeq.of(n).flatMap { page(n, ::ints, IntSeq.of()) })

private fun longs(n: Int): LongSeq =
    LongSeq.of(n.toLong()).concat(LongSeq.of(0).flatMap { page(n, ::longs, LongSeq.of()) })

private fun doubles(n: Int): DoubleSeq =
    DoubleSeq.of(n.toDouble()).concat(DoubleSeq.of(0.0).flatMap { page(n, ::doubles, DoubleSeq.of()) })

private fun built(n: Int): Seq<Int> = seq {
    yield(n)
    yieldAll(page(n, ::built, Seq.empty()))
}

private fun builtFromTheBottom(n: Int): Seq<Int> = seq {
    if (n > 0) yieldAll(builtFromTheBottom(n - 1))
    yield(n)
}

private fun builtAndFlatMapped(n: Int): Seq<Int> =
    seq { yield(n) }.flatMap { page(n, ::builtAndFlatMapped, Seq.empty()).prepend(n) }

private val recursions: Map<String, () -> Seq<out Number>> = mapOf(
    "Seq by defer" to { deferred(0) },
    "Seq by flatMap" to { flatMapped(0) },
    "Seq2 by defer" to { deferredPairs(0).keys() },
    "Seq2 by flatMap" to { flatMappedPairs(0).keys() },
    "Seq2 by from" to { pairsFrom(0).keys() },
    "Seq2 in a loop" to { pairsInALoop().keys() },
    "IntSeq" to { ints(0).boxed() },
    "LongSeq" to { longs(0).boxed() },
    "DoubleSeq" to { doubles(0).boxed() },
    "seq by yieldAll" to { built(0) },
    "seq by yieldAll first" to { builtFromTheBottom(LAST_PAGE) },
    "seq by flatMap" to { builtAndFlatMapped(0) },
)

/** Takes whole numbers from `-most - 1` to [most]. */
private class Range(val most: Long, val isClosed: Boolean, val make: (Long, Long, Long) -> List<Number>)

private fun ofInts(isClosed: Boolean = false, make: (Int, Int, Int) -> List<Int>) =
    Range(Int.MAX_VALUE.toLong(), isClosed) { from, to, step -> make(from.toInt(), to.toInt(), step.toInt()) }

private fun ofLongs(isClosed: Boolean = false, make: (Long, Long, Long) -> List<Long>) =
    Range(Long.MAX_VALUE, isClosed, make)

private fun ofDoubles(make: (Double, Double, Double) -> List<Double>) =
    Range((1L shl 53) - 1, false) { from, to, step -> make(from.toDouble(), to.toDouble(), step.toDouble()) }

private val ranges: Map<String, Range> = mapOf(
    "IntSeq.range int" to ofInts { from, to, step -> IntSeq.range(from, to, step).toList() },
    "IntSeq.rangeClosed int" to ofInts(true) { from, to, step -> IntSeq.rangeClosed(from, to, step).toList() },
    "LongSeq.range long" to ofLongs { from, to, step -> LongSeq.range(from, to, step).toList() },
    "LongSeq.rangeClosed long" to ofLongs(true) { from, to, step -> LongSeq.rangeClosed(from, to, step).toList() },
    "DoubleSeq.range double" to ofDoubles { from, to, step -> DoubleSeq.range(from, to, step).toList() },
    "Numbers.range int" to ofInts { from, to, step -> Numbers.range(from, to, step) },
    "Numbers.range long" to ofLongs { from, to, step -> Numbers.range(from, to, step) },
    "Numbers.range double" to ofDoubles { from, to, step -> Numbers.range(from, to, step) },
    "IntProgression.asIntSeq" to
        ofInts(true) { from, to, step -> IntProgression.fromClosedRange(from, to, step).asIntSeq().toList() },
    "LongProgression.asLongSeq" to
        ofLongs(true) { from, to, step -> LongProgression.fromClosedRange(from, to, step).asLongSeq().toList() },
)

private fun exactRange(from: Long, to: Long, step: Long, isClosed: Boolean): Sequence<Long> =
    generateSequence(from.toBigInteger()) { it + step.toBigInteger() }
        .takeWhile { it.compareTo(to.toBigInteger()) * step.compareTo(0) < if (isClosed) 1 else 0 }
        .map { it.longValueExact() }
