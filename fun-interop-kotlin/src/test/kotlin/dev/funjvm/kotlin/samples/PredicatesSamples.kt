package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.and
import dev.funjvm.kotlin.not
import dev.funjvm.kotlin.or
import dev.funjvm.kotlin.seqOf
import dev.funjvm.lo.Predicates

fun functionNot() {
    val isEven = { n: Int -> n % 2 == 0 }
    listOf(1, 2, 3).filter(!isEven) shouldPrint "[1, 3]"
}

fun functionAnd() {
    "aB1".filter(Char::isLetter and Char::isLowerCase) shouldPrint "a"
}

fun functionOr() {
    "aB1".filter(Char::isDigit or Char::isLowerCase) shouldPrint "a1"
}

fun predicateNot() {
    seqOf(1, 2, 3).filter(!Predicates.equalTo(2)).toList() shouldPrint "[1, 3]"
}

fun predicateAnd() {
    seqOf(1, 2, 3).filter(Predicates.atLeast(2) and Predicates.odd()).toList() shouldPrint "[3]"
}

fun predicateOr() {
    seqOf(1, 2, 3).filter(Predicates.atLeast(3) or Predicates.even()).toList() shouldPrint "[2, 3]"
}
