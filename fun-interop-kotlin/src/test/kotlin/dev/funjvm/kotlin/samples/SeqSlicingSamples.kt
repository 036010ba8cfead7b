package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.drop
import dev.funjvm.kotlin.first
import dev.funjvm.kotlin.take

fun seqTake() {
    val count: Int = 2
    Seq.iterate(1) { it + 1 }.take(count).toList() shouldPrint "[1, 2]"
}

fun seqDrop() {
    val count: Int = 2
    Seq.iterate(1) { it + 1 }.drop(count).first() shouldPrint "Some(3)"
}
