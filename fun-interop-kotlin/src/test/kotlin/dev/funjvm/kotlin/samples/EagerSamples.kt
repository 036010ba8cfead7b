@file:Suppress("DEPRECATION")

package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq2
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
import dev.funjvm.kotlin.getOrNull
import dev.funjvm.kotlin.intersect
import dev.funjvm.kotlin.last
import dev.funjvm.kotlin.map
import dev.funjvm.kotlin.mapIndexed
import dev.funjvm.kotlin.mapIndexedNotNull
import dev.funjvm.kotlin.mapNotNull
import dev.funjvm.kotlin.minus
import dev.funjvm.kotlin.minusElement
import dev.funjvm.kotlin.onEach
import dev.funjvm.kotlin.onEachIndexed
import dev.funjvm.kotlin.plus
import dev.funjvm.kotlin.plusElement
import dev.funjvm.kotlin.requireNoNulls
import dev.funjvm.kotlin.reversed
import dev.funjvm.kotlin.runningFold
import dev.funjvm.kotlin.runningFoldIndexed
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
import dev.funjvm.kotlin.windowed
import dev.funjvm.kotlin.withIndex
import dev.funjvm.kotlin.zip
import dev.funjvm.kotlin.zipWithNext
import dev.funjvm.mo.Tuple2

fun eagerSelecting() {
    val ages = Seq2.of("Ada", 36, "Bo", 7)
    val one: Int = 1
    ages.take(one) shouldPrint "[(Ada, 36)]"
    ages.drop(one) shouldPrint "[(Bo, 7)]"
    ages.takeWhile { it.second > 18 } shouldPrint "[(Ada, 36)]"
    ages.dropWhile { it.second > 18 } shouldPrint "[(Bo, 7)]"
    ages.filter { it.second > 18 } shouldPrint "[(Ada, 36)]"
    ages.filterNot { it.second > 18 } shouldPrint "[(Bo, 7)]"
    ages.filterIndexed { index, _ -> index > 0 } shouldPrint "[(Bo, 7)]"
    ages.filterNotNull().size shouldPrint "2"
    ages.filterIsInstance<String>() shouldPrint "[]"
    ages.distinct().size shouldPrint "2"
    ages.distinctBy { it.second > 0 } shouldPrint "[(Ada, 36)]"
    seqOf<Int?>(1, 2).requireNoNulls().toList() shouldPrint "[1, 2]"
}

fun eagerMapping() {
    val ages = Seq2.of("Ada", 36, "Bo", 7)
    ages.map { it.first } shouldPrint "[Ada, Bo]"
    ages.mapNotNull { it.first.getOrNull(2) } shouldPrint "[a]"
    ages.mapIndexed { index, person -> "$index ${person.first}" } shouldPrint "[0 Ada, 1 Bo]"
    ages.flatMap { it.first.toList() } shouldPrint "[A, d, a, B, o]"
    ages.flatMapIndexed { index, person -> List(index) { person.first } } shouldPrint "[Bo]"
    ages.withIndex().last().index shouldPrint "1"
    buildString { ages.onEach { append(it.first) } } shouldPrint "AdaBo"

    val letters = seqOf("a", "b")
    letters.mapIndexedNotNull { index, letter -> letter.takeIf { index > 0 } } shouldPrint "[b]"
    buildString { letters.onEachIndexed { index, letter -> append(index, letter) } } shouldPrint "0a1b"
}

fun eagerScanning() {
    val numbers = seqOf(3, 4, 5)
    numbers.runningFold(0) { total, n -> total + n } shouldPrint "[0, 3, 7, 12]"
    numbers.runningFoldIndexed(0) { index, total, n -> total + index * n } shouldPrint "[0, 0, 4, 14]"
    numbers.scanIndexed(0) { index, total, n -> total + index * n } shouldPrint "[0, 0, 4, 14]"
    numbers.runningReduceIndexed { index, total, n -> total + index * n } shouldPrint "[3, 7, 17]"

    val ages = Seq2.of("Ada", 36, "Bo", 7)
    ages.scan(0) { total, person -> total + person.second } shouldPrint "[0, 36, 43]"
    ages.runningReduce { first, _ -> first } shouldPrint "[(Ada, 36), (Ada, 36)]"
}

fun eagerOrdering() {
    val words = seqOf("bb", "a", "ccc")
    words.sortedDescending() shouldPrint "[ccc, bb, a]"
    words.sortedByDescending { it.length } shouldPrint "[ccc, bb, a]"
    words.sortedWith(compareBy { it.length }) shouldPrint "[a, bb, ccc]"

    val ages = Seq2.of("Ada", 36, "Bo", 7)
    ages.sortedBy { it.second } shouldPrint "[(Bo, 7), (Ada, 36)]"
    ages.reversed() shouldPrint "[(Bo, 7), (Ada, 36)]"
    ages.shuffled().size shouldPrint "2"
}

fun eagerWindowing() {
    seqOf(1, 2, 3).chunked(2) shouldPrint "[[1, 2], [3]]"
    seqOf(1, 2, 3).windowed(2) shouldPrint "[[1, 2], [2, 3]]"
    Seq2.of("Ada", 36, "Bo", 7).zipWithNext { a, b -> a.second - b.second } shouldPrint "[29]"
}

fun eagerCombining() {
    val numbers = seqOf(1, 2)
    (numbers zip listOf("a", "b")) shouldPrint "[(1, a), (2, b)]"
    (numbers union listOf(3)) shouldPrint "[1, 2, 3]"
    (numbers intersect listOf(2)) shouldPrint "[2]"
    (numbers subtract listOf(2)) shouldPrint "[1]"
    numbers.plusElement(3) shouldPrint "[1, 2, 3]"
    numbers.minusElement(1) shouldPrint "[2]"
    (Seq2.of("a", 1) + Tuple2.of("b", 2)) shouldPrint "[(a, 1), (b, 2)]"
    (Seq2.of("a", 1) - Tuple2.of("a", 1)) shouldPrint "[]"
}
