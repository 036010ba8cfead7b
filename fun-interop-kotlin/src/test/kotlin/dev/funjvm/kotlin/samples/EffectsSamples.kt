package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.invoke
import dev.funjvm.mo.effect.IO

fun invokeIo() {
    val answer = IO.of { 6 }.map { it * 7 }
    answer() shouldPrint "42"
}
