@file:Suppress("DEPRECATION")

package dev.funjvm.kotlin.standard

import dev.funjvm.iter.Pullable
import dev.funjvm.kotlin.asSeq
import dev.funjvm.kotlin.chunked
import dev.funjvm.kotlin.distinct
import dev.funjvm.kotlin.distinctBy
import dev.funjvm.kotlin.drop
import dev.funjvm.kotlin.dropWhile
import dev.funjvm.kotlin.filter
import dev.funjvm.kotlin.filterIndexed
import dev.funjvm.kotlin.filterIsInstance
import dev.funjvm.kotlin.filterNot
import dev.funjvm.kotlin.filterNotNull
import dev.funjvm.kotlin.flatMap
import dev.funjvm.kotlin.flatMapIndexed
import dev.funjvm.kotlin.flatMapSequence
import dev.funjvm.kotlin.intersect
import dev.funjvm.kotlin.joinToString
import dev.funjvm.kotlin.map
import dev.funjvm.kotlin.mapIndexed
import dev.funjvm.kotlin.mapIndexedNotNull
import dev.funjvm.kotlin.mapNotNull
import dev.funjvm.kotlin.minus
import dev.funjvm.kotlin.minusElement
import dev.funjvm.kotlin.onEach
import dev.funjvm.kotlin.onEachIndexed
import dev.funjvm.kotlin.peekIndexed
import dev.funjvm.kotlin.plus
import dev.funjvm.kotlin.plusElement
import dev.funjvm.kotlin.requireNoNulls
import dev.funjvm.kotlin.reversed
import dev.funjvm.kotlin.runningFold
import dev.funjvm.kotlin.runningReduce
import dev.funjvm.kotlin.runningReduceIndexed
import dev.funjvm.kotlin.scan
import dev.funjvm.kotlin.scanIndexed
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.shuffled
import dev.funjvm.kotlin.sortedBy
import dev.funjvm.kotlin.sortedByDescending
import dev.funjvm.kotlin.sortedDescending
import dev.funjvm.kotlin.sortedWith
import dev.funjvm.kotlin.subtract
import dev.funjvm.kotlin.take
import dev.funjvm.kotlin.takeWhile
import dev.funjvm.kotlin.union
import dev.funjvm.kotlin.window
import dev.funjvm.kotlin.windowed
import dev.funjvm.kotlin.withIndex
import dev.funjvm.kotlin.zip
import dev.funjvm.kotlin.zipWithNext
import dev.funjvm.mo.Tuple2
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import java.io.File
import kotlin.random.Random
import kotlin.random.asJavaRandom

/** Each quick fix of a deprecation compiles, touches nothing until it is run, and gives the same elements. */
class ReplacementsTest :
    FunSpec({
        var drawn = 0
        val numbers = seqOf(3, 1, 2, 1, 4).peek { drawn++ }

        fun <S> S.fixes(eager: S.() -> Iterable<*>, lazy: S.() -> Pullable<*>) {
            drawn = 0
            val fixed = lazy()
            drawn shouldBe 0
            fixed.toList().toString() shouldBe eager().toList().toString()
        }

        fun onEither(eager: Pullable<Int>.() -> Iterable<*>, lazy: Pullable<Int>.() -> Pullable<*>) =
            numbers.fixes(eager, lazy)

        test("selecting") {
            val predicate = { n: Int -> n > 1 }
            val selector = { n: Int -> n % 2 }
            val klass = Number::class.java
            onEither({ takeWhile(predicate) }) { asSeq().takeWhile(predicate) }
            onEither({ dropWhile(predicate) }) { asSeq().dropWhile(predicate) }
            onEither({ filter(predicate) }) { asSeq().filter(predicate) }
            onEither({ filterNot(predicate) }) { asSeq().filterNot(predicate) }
            onEither({ filterNotNull() }) { asSeq().filterNotNull() }
            onEither({ filterIsInstance<R>() }) { asSeq().filterIsInstance<R>() }
            onEither({ filterIsInstance(klass) }) { asSeq().filterIsInstance(klass) }
            onEither({ distinct() }) { asSeq().distinct() }
            onEither({ distinctBy(selector) }) { asSeq().distinctBy(selector) }
            onEither({ requireNoNulls() }) { asSeq().map { requireNotNull(it) } }
        }

        test("mapping") {
            val transform = { n: Int -> List(n) { n } }
            val action = { _: Int -> }
            onEither({ map(transform) }) { asSeq().map(transform) }
            onEither({ mapNotNull(transform) }) { asSeq().mapNotNull(transform) }
            onEither({ flatMap(transform) }) { asSeq().flatMap(transform) }
            onEither({ withIndex() }) { asSeq().withIndex() }
            onEither({ onEach(action) }) { asSeq().onEach(action) }
        }

        test("with an index") {
            val predicate = { index: Int, n: Int -> index < n }
            val transform = { index: Int, n: Int -> List(index) { n } }
            val action = { _: Int, _: Int -> }
            onEither({ filterIndexed(predicate) }) { asSeq().filterIndexed { i, e -> predicate(i.toInt(), e) } }
            onEither({ mapIndexed(transform) }) { asSeq().mapIndexed { i, e -> transform(i.toInt(), e) } }
            onEither({ flatMapIndexed(transform) }) { asSeq().flatMapIndexed { i, e -> transform(i.toInt(), e) } }
            onEither({ onEachIndexed(action) }) { peekIndexed(action) }
        }

        test("with an index, leaving out nulls") {
            val transform = { index: Int, n: Int -> n.takeIf { it > index } }
            numbers.fixes({ mapIndexedNotNull(transform) }) {
                mapIndexed { i, e -> transform(i.toInt(), e) }.filterNotNull()
            }
            onEither({ mapIndexedNotNull(transform) }) {
                asSeq().mapIndexed { i, e -> transform(i.toInt(), e) }.filterNotNull()
            }
        }

        test("to a Sequence") {
            val transform = { n: Int -> sequenceOf(n, -n) }
            onEither({ flatMap(transform) }) { asSeq().flatMapSequence(transform) }
        }

        test("to a Sequence, with an index") {
            val transform = { index: Int, n: Int -> sequenceOf(index, n) }
            onEither({ flatMapIndexed(transform) }) {
                asSeq().flatMapIndexed { i, e -> transform(i.toInt(), e).asIterable() }
            }
        }

        test("scanning") {
            val initial = 10
            val operation = { total: Int, n: Int -> total - n }
            numbers.fixes({ runningFold(initial, operation) }) { scan(initial, operation) }
            onEither({ scan(initial, operation) }) { asSeq().scan(initial, operation) }
            onEither({ runningReduce(operation) }) { asSeq().runningReduce(operation) }
        }

        test("scanning with an index") {
            val initial = 10
            val operation = { index: Int, total: Int, n: Int -> total - index * n }
            onEither({ scanIndexed(initial, operation) }) {
                asSeq().withIndex().scan(initial) { acc, (i, e) -> operation(i, acc, e) }
            }
            onEither({ runningReduceIndexed(operation) }) {
                asSeq().withIndex().runningReduce { (_, a), (i, e) -> IndexedValue(i, operation(i, a, e)) }
                    .map { it.value }
            }
        }

        test("ordering") {
            val selector = { n: Int -> (n % 3).takeIf { it > 0 } }
            val comparator = compareBy<Int> { it % 2 }
            val random = Random(1)
            onEither({ reversed() }) { asSeq().reversed() }
            onEither({ sortedBy(selector) }) { asSeq().sorted(compareBy(selector)) }
            onEither({ sortedByDescending(selector) }) { asSeq().sorted(compareByDescending(selector)) }
            onEither({ sortedDescending() }) { asSeq().sorted(reverseOrder()) }
            onEither({ sortedWith(comparator) }) { asSeq().sorted(comparator) }
            numbers.fixes({ sortedWith(comparator) }) { sorted(comparator) }
            onEither({ shuffled().sorted() }) { asSeq().shuffled().sorted() }
            onEither({ shuffled(random).sorted() }) { asSeq().shuffled(random.asJavaRandom()).sorted() }
        }

        test("shuffling with a Java source of randomness") {
            val random = java.util.Random(1)
            onEither({ shuffled(random).sorted() }) { asSeq().shuffled(random).sorted() }
        }

        test("windows") {
            val transform = { window: List<Int> -> window.joinToString("") }
            for (size in 1..6) {
                numbers.fixes({ chunked(size) }) { chunk(size) }
                onEither({ chunked(size) }) { asSeq().chunk(size) }
                onEither({ chunked(size, transform) }) { asSeq().chunk(size).map(transform) }
                for ((step, partialWindows) in listOf(1 to true, 1 to false, 3 to true, 3 to false)) {
                    onEither({ windowed(size, step, partialWindows) }) { window(size, step, partialWindows) }
                    onEither({ windowed(size, step, partialWindows, transform) }) {
                        window(size, step, partialWindows).map(transform)
                    }
                }
            }
        }

        test("combining") {
            val other = listOf(1, 7)
            val element = 1
            val transform = { a: Int, b: Int -> a - b }
            onEither({ zipWithNext() }) { asSeq().zipWithNext() }
            onEither({ zipWithNext(transform) }) { asSeq().zipWithNext(transform) }
            onEither({ zip(other) }) { asSeq().zip(other) }
            onEither({ zip(other, transform) }) { asSeq().zip(other, transform) }
            onEither({ union(other) }) { asSeq().union(other) }
            onEither({ intersect(other) }) { asSeq().intersect(other) }
            onEither({ subtract(other) }) { asSeq().difference(other) }
            onEither({ plusElement(element) }) { asSeq().append(element) }
            onEither({ minusElement(element) }) { asSeq().minus(element) }
        }

        test("zipping with an array") {
            val other = arrayOf(1, 7)
            val transform = { a: Int, b: Int -> a - b }
            onEither({ zip(other) }) { asSeq().zip(other.asList()) }
            onEither({ zip(other, transform) }) { asSeq().zip(other.asList(), transform) }
        }

        val pairs = numbers.zip("abcde".asIterable())
        val element = Tuple2.of(1, 'b')

        test("pairs") {
            val n: Int = 2
            val elements = listOf(element)
            pairs.fixes({ take(n) }) { take(n.toLong()) }
            pairs.fixes({ drop(n) }) { drop(n.toLong()) }
            pairs.fixes({ plus(element) }) { concat(listOf(element)) }
            pairs.fixes({ plus(elements) }) { concat(elements) }
            pairs.fixes({ minus(elements) }) { asSeq().minus(elements) }
        }

        test("pairs and an array") {
            val elements = arrayOf(element)
            pairs.fixes({ plus(elements) }) { concat(elements.asIterable()) }
            pairs.fixes({ minus(elements) }) { asSeq().minus(elements.asIterable()) }
        }

        test("every quick fix is tried above") {
            fun String.squeezed() = replace(Regex("\\s"), "")
            val tried = File("src/test/kotlin/dev/funjvm/kotlin/standard/ReplacementsTest.kt").readText().squeezed()
            originalsAndCounterparts()
                .mapNotNull { it.second.deprecation?.replaceWith?.expression }
                .filter { "{${it.squeezed()}" !in tried }
                .shouldBeEmpty()
        }
    })

private typealias R = Number
