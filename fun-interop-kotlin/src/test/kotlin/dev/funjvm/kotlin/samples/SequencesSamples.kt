package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.cartesianProduct
import dev.funjvm.kotlin.combinations
import dev.funjvm.kotlin.cycle
import dev.funjvm.kotlin.distinctAdjacent
import dev.funjvm.kotlin.dropLast
import dev.funjvm.kotlin.everyNth
import dev.funjvm.kotlin.interleave
import dev.funjvm.kotlin.intersperse
import dev.funjvm.kotlin.memoize
import dev.funjvm.kotlin.mergeSorted
import dev.funjvm.kotlin.permutations
import dev.funjvm.kotlin.runs
import dev.funjvm.kotlin.runsBy
import dev.funjvm.kotlin.split
import dev.funjvm.kotlin.takeLast
import dev.funjvm.kotlin.takeWhileInclusive
import dev.funjvm.kotlin.top
import dev.funjvm.kotlin.zipLongest

fun sequenceInterleave() {
    sequenceOf(1, 2, 3).interleave(sequenceOf(0)).toList() shouldPrint "[1, 0, 2, 3]"
}

fun sequenceIntersperse() {
    sequenceOf("a", "b", "c").intersperse("-").toList() shouldPrint "[a, -, b, -, c]"
}

fun sequenceMergeSortedWith() {
    sequenceOf(4, 1).mergeSorted(sequenceOf(3, 2), reverseOrder()).toList() shouldPrint "[4, 3, 2, 1]"
}

fun sequenceMergeSorted() {
    sequenceOf(1, 4).mergeSorted(sequenceOf(2, 3)).toList() shouldPrint "[1, 2, 3, 4]"
}

fun sequenceCartesianProduct() {
    sequenceOf(1, 2).cartesianProduct(sequenceOf("a", "b")).toList() shouldPrint "[(1, a), (1, b), (2, a), (2, b)]"
}

fun sequenceZipLongest() {
    sequenceOf(1, 2).zipLongest(sequenceOf("a"), 0, null).toList() shouldPrint "[(1, a), (2, null)]"
}

fun sequenceRuns() {
    sequenceOf(1, 1, 2, 1).runs().toList() shouldPrint "[[1, 1], [2], [1]]"
}

fun sequenceRunsBy() {
    sequenceOf("a", "b", "cd", "e").runsBy { it.length }.toList() shouldPrint "[[a, b], [cd], [e]]"
}

fun sequenceSplit() {
    sequenceOf(1, 0, 2, 3).split { it == 0 }.toList() shouldPrint "[[1], [2, 3]]"
}

fun sequenceDistinctAdjacent() {
    sequenceOf(1, 1, 2, 1).distinctAdjacent().toList() shouldPrint "[1, 2, 1]"
}

fun sequenceTakeWhileInclusive() {
    generateSequence(1) { it * 3 }.takeWhileInclusive { it < 10 }.toList() shouldPrint "[1, 3, 9, 27]"
}

fun sequenceTakeLast() {
    sequenceOf(1, 2, 3).takeLast(2).toList() shouldPrint "[2, 3]"
}

fun sequenceDropLast() {
    sequenceOf(1, 2, 3).dropLast(2).toList() shouldPrint "[1]"
}

fun sequenceEveryNth() {
    sequenceOf(1, 2, 3, 4, 5).everyNth(2).toList() shouldPrint "[1, 3, 5]"
}

fun sequenceTopWith() {
    sequenceOf("a", "ccc", "bb").top(2, compareBy { it.length }).toList() shouldPrint "[ccc, bb]"
}

fun sequenceTop() {
    sequenceOf(3, 9, 1, 7).top(2).toList() shouldPrint "[9, 7]"
}

fun sequenceCombinations() {
    sequenceOf(1, 2, 3).combinations(2).toList() shouldPrint "[[1, 2], [1, 3], [2, 3]]"
}

fun sequencePermutations() {
    sequenceOf(1, 2).permutations().toList() shouldPrint "[[1, 2], [2, 1]]"
}

fun sequenceCycle() {
    sequenceOf(1, 2).cycle().take(5).toList() shouldPrint "[1, 2, 1, 2, 1]"
}

fun sequenceMemoize() {
    val letters = listOf("a", "b").iterator().asSequence().memoize()
    letters.first() shouldPrint "a"
    letters.toList() shouldPrint "[a, b]"
}
