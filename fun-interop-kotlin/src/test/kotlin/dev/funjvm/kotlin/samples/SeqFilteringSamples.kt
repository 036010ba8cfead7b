package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.filterIsInstance
import dev.funjvm.kotlin.filterNot
import dev.funjvm.kotlin.seqOf

fun seqFilterIsInstance() {
    seqOf<Any>(1, "a", 2).filterIsInstance<Int>().toList() shouldPrint "[1, 2]"
}

fun seqFilterNot() {
    seqOf("a", "", "b").filterNot { it.isEmpty() }.toList() shouldPrint "[a, b]"
}
