package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.containsAny
import dev.funjvm.kotlin.cut
import dev.funjvm.kotlin.duplicates
import dev.funjvm.kotlin.duplicatesBy
import dev.funjvm.kotlin.endsWith
import dev.funjvm.kotlin.invert
import dev.funjvm.kotlin.mergeWith
import dev.funjvm.kotlin.mode
import dev.funjvm.kotlin.pick
import dev.funjvm.kotlin.sameElements
import dev.funjvm.kotlin.splice
import dev.funjvm.kotlin.startsWith
import dev.funjvm.kotlin.uniques
import dev.funjvm.kotlin.uniquesBy

fun uniques() {
    listOf(1, 2, 1, 3).uniques() shouldPrint "[2, 3]"
}

fun uniquesBy() {
    listOf("a", "bc", "d").uniquesBy { it.length } shouldPrint "[bc]"
}

fun duplicates() {
    listOf(1, 1, 2, 3, 3).duplicates() shouldPrint "[1, 3]"
}

fun duplicatesBy() {
    listOf("a", "bc", "d").duplicatesBy { it.length } shouldPrint "[a]"
}

fun mode() {
    listOf(1, 2, 2, 3).mode() shouldPrint "[2]"
}

fun sameElements() {
    listOf(1, 2, 2).sameElements(listOf(2, 1, 2)) shouldPrint "true"
}

fun containsAny() {
    listOf(1, 2, 3).containsAny(listOf(9, 3)) shouldPrint "true"
}

fun startsWith() {
    listOf(1, 2, 3).startsWith(listOf(1, 2)) shouldPrint "true"
}

fun endsWith() {
    listOf(1, 2, 3).endsWith(listOf(1, 2)) shouldPrint "false"
}

fun cut() {
    listOf("run", "--", "-v").cut(listOf("--")) shouldPrint "([run], [-v])"
}

fun splice() {
    listOf("a", "d").splice(1, listOf("b", "c")) shouldPrint "[a, b, c, d]"
}

fun pick() {
    mapOf("a" to 1, "b" to 2).pick(listOf("a", "z")) shouldPrint "{a=1}"
}

fun invert() {
    mapOf("a" to 1, "b" to 2).invert() shouldPrint "{1=a, 2=b}"
}

fun mergeWith() {
    mapOf("a" to 1).mergeWith(mapOf("a" to 2, "b" to 5), Int::plus) shouldPrint "{a=3, b=5}"
}
