package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.flatten
import dev.funjvm.kotlin.mapNotNull
import dev.funjvm.kotlin.onEach
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.take
import dev.funjvm.kotlin.withIndex

fun seqMapNotNull() {
    seqOf("1", "x", "3").mapNotNull { it.toIntOrNull() }.toList() shouldPrint "[1, 3]"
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
