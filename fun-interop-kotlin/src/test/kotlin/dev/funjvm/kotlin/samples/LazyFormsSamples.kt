package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.dropLast
import dev.funjvm.kotlin.flatMapSequence
import dev.funjvm.kotlin.nth
import dev.funjvm.kotlin.peekIndexed
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.takeLast
import dev.funjvm.kotlin.top
import dev.funjvm.kotlin.useEach
import dev.funjvm.kotlin.window

fun seqPeekIndexed() {
    val seen = mutableListOf<String>()
    Seq.repeat("a").peekIndexed { index, letter -> seen += "$index$letter" }.take(2).toList()
    seen shouldPrint "[0a, 1a]"
}

fun seqFlatMapSequence() {
    seqOf("a b", "c").flatMapSequence { it.splitToSequence(" ") }.toList() shouldPrint "[a, b, c]"
}

fun seqWindow() {
    seqOf(1, 2, 3).window(2, partialWindows = true).toList() shouldPrint "[[1, 2], [2, 3], [3]]"
}

fun useEachCloses() {
    var closed = false
    fun firstAbove(limit: Int): Int? {
        Seq.iterate(1) { it * 2 }.onFinish { closed = true }.useEach { if (it > limit) return it }
        return null
    }
    firstAbove(100) shouldPrint "128"
    closed shouldPrint "true"
}

fun seqTakeLast() {
    val count: Int = 2
    seqOf(1, 2, 3).takeLast(count).toList() shouldPrint "[2, 3]"
}

fun seqDropLast() {
    val count: Int = 2
    seqOf(1, 2, 3).dropLast(count).toList() shouldPrint "[1]"
}

fun seqTop() {
    val count: Int = 2
    seqOf(1, 3, 2).top(count, naturalOrder()).toList() shouldPrint "[3, 2]"
}

fun seqNth() {
    val index: Int = 3
    Seq.iterate(1) { it * 2 }.nth(index) shouldPrint "Some(8)"
}
