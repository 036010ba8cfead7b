package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.first
import dev.funjvm.kotlin.firstOrNull
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.singleOrNull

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
