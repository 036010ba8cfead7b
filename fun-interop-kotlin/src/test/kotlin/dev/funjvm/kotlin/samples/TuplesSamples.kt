package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq2
import dev.funjvm.kotlin.component1
import dev.funjvm.kotlin.component2
import dev.funjvm.kotlin.component3
import dev.funjvm.kotlin.component4
import dev.funjvm.kotlin.component5
import dev.funjvm.kotlin.toPair
import dev.funjvm.kotlin.toTriple
import dev.funjvm.kotlin.toTuple
import dev.funjvm.mo.Tuple2
import dev.funjvm.mo.Tuple3
import dev.funjvm.mo.Tuple4
import dev.funjvm.mo.Tuple5

fun destructureTuple2() {
    val (a, b) = Tuple2.of(1, 2)
    listOf(a, b) shouldPrint "[1, 2]"
    buildList { for ((key, value) in Seq2.of("x", 1)) add("$key=$value") } shouldPrint "[x=1]"
}

fun destructureTuple3() {
    val (a, b, c) = Tuple3.of(1, 2, 3)
    listOf(a, b, c) shouldPrint "[1, 2, 3]"
}

fun destructureTuple4() {
    val (a, b, c, d) = Tuple4.of(1, 2, 3, 4)
    listOf(a, b, c, d) shouldPrint "[1, 2, 3, 4]"
}

fun destructureTuple5() {
    val (a, b, c, d, e) = Tuple5.of(1, 2, 3, 4, 5)
    listOf(a, b, c, d, e) shouldPrint "[1, 2, 3, 4, 5]"
}

fun tupleToPair() {
    Tuple2.of("a", 1).toPair() shouldPrint "(a, 1)"
}

fun tupleToTriple() {
    Tuple3.of("a", 1, true).toTriple() shouldPrint "(a, 1, true)"
}

fun pairToTuple() {
    ("a" to 1).toTuple().swap() shouldPrint "(1, a)"
}

fun tripleToTuple() {
    Triple("a", 1, true).toTuple().mapSecond { it + 1 } shouldPrint "(a, 2, true)"
}
