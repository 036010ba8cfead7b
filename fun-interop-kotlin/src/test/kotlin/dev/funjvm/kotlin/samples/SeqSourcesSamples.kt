package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.asIntSeq
import dev.funjvm.kotlin.asLongSeq
import dev.funjvm.kotlin.asSeq
import dev.funjvm.kotlin.asSeq2
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.useSequence

fun seqOfElements() {
    seqOf(1, 2, 3).map { it * 2 }.toList() shouldPrint "[2, 4, 6]"
}

fun iterableAsSeq() {
    listOf("a", "b", "c").asSeq().chunk(2).toList() shouldPrint "[[a, b], [c]]"
}

fun sequenceAsSeq() {
    generateSequence(1) { it * 2 }.asSeq().take(4).toList() shouldPrint "[1, 2, 4, 8]"
}

fun mapAsSeq2() {
    mapOf("a" to 1, "b" to 2).asSeq2().filterValues { it > 1 }.toMap() shouldPrint "{b=2}"
}

fun rangeAsIntSeq() {
    (1..100).asIntSeq().sum() shouldPrint "5050"
    (10 downTo 0 step 5).asIntSeq().boxed().toList() shouldPrint "[10, 5, 0]"
}

fun rangeAsLongSeq() {
    (1L..<5L).asLongSeq().map { it * it }.sum() shouldPrint "30"
}

fun useSequenceCloses() {
    val log = mutableListOf<String>()
    val numbers = seqOf(1, 2, 3).onFinish { log += "closed" }
    numbers.useSequence { it.first() } shouldPrint "1"
    log shouldPrint "[closed]"
}
