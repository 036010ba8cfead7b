@file:Suppress("DEPRECATION")

package dev.funjvm.kotlin.released

import dev.funjvm.iter.Seq2
import dev.funjvm.kotlin.drop
import dev.funjvm.kotlin.filterIsInstance
import dev.funjvm.kotlin.filterNot
import dev.funjvm.kotlin.first
import dev.funjvm.kotlin.firstOrNull
import dev.funjvm.kotlin.mapNotNull
import dev.funjvm.kotlin.minus
import dev.funjvm.kotlin.onEach
import dev.funjvm.kotlin.plus
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.singleOrNull
import dev.funjvm.kotlin.take
import dev.funjvm.kotlin.takeLast
import dev.funjvm.kotlin.top
import dev.funjvm.kotlin.withIndex
import dev.funjvm.mo.Tuple2
import io.kotest.core.spec.style.FunSpec

/** A program of release 0.1.0. An import by name also brings the overloads that have been added since. */
class SingleImportsTest :
    FunSpec({
        val words = seqOf("bb", "a", "ccc")
        val pairs = Seq2.of("a", 1, "b", 2)
        val one = "1".toInt()

        test("the names that the release had") {
            words.take(one) gives "Seq<String> = [bb]"
            pairs.take(one) gives "List<Tuple2<String, Int>> = [(a, 1)]"
            pairs.drop(one) gives "List<Tuple2<String, Int>> = [(b, 2)]"
            pairs.take(1) gives "Seq2<String, Int> = [(a, 1)]"
            words.first { it.length > 1 } gives "String = bb"
            pairs.first { it.second > 1 } gives "Tuple2<String, Int> = (b, 2)"
            pairs.firstOrNull() gives "Tuple2<String, Int>? = (a, 1)"
            pairs.firstOrNull { it.second > 1 } gives "Tuple2<String, Int>? = (b, 2)"
            pairs.singleOrNull() gives "Tuple2<String, Int>? = null"
            pairs.mapNotNull { it.first } gives "List<String> = [a, b]"
            pairs.filterNot { it.second > 1 } gives "List<Tuple2<String, Int>> = [(a, 1)]"
            pairs.filterIsInstance<Any>() gives "List<Any> = [(a, 1), (b, 2)]"
            pairs.withIndex().map { it.index } gives "List<Int> = [0, 1]"
            pairs.onEach { } gives "Seq2<String, Int> = [(a, 1), (b, 2)]"
            (words + arrayOf("d")) gives "List<String> = [bb, a, ccc, d]"
            (pairs + Tuple2.of("c", 3)) gives "List<Tuple2<String, Int>> = [(a, 1), (b, 2), (c, 3)]"
            (pairs + pairs).size gives "Int = 4"
            (pairs + "c").size gives "Int = 3"
            (pairs - Tuple2.of("a", 1)) gives "List<Tuple2<String, Int>> = [(b, 2)]"
            (pairs - pairs) gives "List<Tuple2<String, Int>> = []"
            words.takeLast(1) gives "Seq<String> = [ccc]"
            words.top(1, naturalOrder()) gives "Seq<String> = [ccc]"
        }
    })
