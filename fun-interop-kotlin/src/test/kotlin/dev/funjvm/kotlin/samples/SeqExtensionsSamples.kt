package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.drop
import dev.funjvm.kotlin.filterIsInstance
import dev.funjvm.kotlin.filterNot
import dev.funjvm.kotlin.first
import dev.funjvm.kotlin.firstOrNull
import dev.funjvm.kotlin.flatten
import dev.funjvm.kotlin.mapNotNull
import dev.funjvm.kotlin.onEach
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.singleOrNull
import dev.funjvm.kotlin.take
import dev.funjvm.kotlin.withIndex

fun seqMapNotNull() {
    seqOf("1", "x", "3").mapNotNull { it.toIntOrNull() }.toList() shouldPrint "[1, 3]"
}

fun seqFilterIsInstance() {
    seqOf<Any>(1, "a", 2).filterIsInstance<Int>().toList() shouldPrint "[1, 2]"
}

fun seqFilterNot() {
    seqOf("a", "", "b").filterNot { it.isEmpty() }.toList() shouldPrint "[a, b]"
}

fun seqWithIndex() {
    seqOf("a", "b").withIndex().map { (index, value) -> "$index$value" }.toList() shouldPrint "[0a, 1b]"
}

fun seqOnEach() {
    val seen = mutableListOf<Int>()
    seqOf(1, 2, 3).onEach { seen += it }.take(2).count()
    seen shouldPrint "[1, 2]"
}

fun seqFlatten() {
    seqOf(listOf(1, 2), listOf(3)).flatten().toList() shouldPrint "[1, 2, 3]"
}

fun seqTake() {
    val count: Int = 2
    Seq.iterate(1) { it + 1 }.take(count).toList() shouldPrint "[1, 2]"
}

fun seqDrop() {
    val count: Int = 2
    Seq.iterate(1) { it + 1 }.drop(count).first() shouldPrint "Some(3)"
}

fun seqFirstOrNull() {
    seqOf("a", "b").firstOrNull() shouldPrint "a"
    seqOf<String>().firstOrNull() shouldPrint "null"
}

fun seqFirstMatchOrNull() {
    Seq.iterate(1) { it * 2 }.firstOrNull { it > 100 } shouldPrint "128"
}

fun seqFirstMatch() {
    Seq.iterate(1) { it * 2 }.first { it > 100 } shouldPrint "128"
}

fun seqSingleOrNull() {
    seqOf("a").singleOrNull() shouldPrint "a"
    Seq.repeat("a").singleOrNull() shouldPrint "null"
}
