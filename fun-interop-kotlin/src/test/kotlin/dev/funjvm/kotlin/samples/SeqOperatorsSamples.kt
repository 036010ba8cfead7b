package dev.funjvm.kotlin.samples

import dev.funjvm.iter.IntSeq
import dev.funjvm.iter.LongSeq
import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.get
import dev.funjvm.kotlin.iterator
import dev.funjvm.kotlin.minus
import dev.funjvm.kotlin.plus
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.times

fun seqPlusElements() {
    (seqOf(1, 2) + listOf(3, 4)).toList() shouldPrint "[1, 2, 3, 4]"
}

fun seqPlusSequence() {
    (seqOf(0) + generateSequence(1) { it + 1 }).take(3).toList() shouldPrint "[0, 1, 2]"
}

fun seqPlusElement() {
    (seqOf(1, 2) + 3).toList() shouldPrint "[1, 2, 3]"
}

fun seqMinusElements() {
    (seqOf(1, 2, 1, 3) - listOf(2, 3)).toList() shouldPrint "[1, 1]"
}

fun seqMinusElement() {
    (seqOf(1, 2, 1) - 1).toList() shouldPrint "[2, 1]"
}

fun seqTimes() {
    (seqOf("a", "b") * 2).toList() shouldPrint "[a, b, a, b]"
}

fun seqGet() {
    Seq.iterate(1) { it * 2 }[10] shouldPrint "1024"
}

fun seqGetRange() {
    Seq.iterate(1) { it * 2 }[2..4].toList() shouldPrint "[4, 8, 16]"
}

fun intSeqLoop() {
    val squares = mutableListOf<Int>()
    for (n in IntSeq.range(1, 4)) squares += n * n
    squares shouldPrint "[1, 4, 9]"
}

fun longSeqLoop() {
    var product = 1L
    for (n in LongSeq.rangeClosed(1, 20)) product *= n
    product shouldPrint "2432902008176640000"
}
