package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.findCause
import dev.funjvm.kotlin.recoverFrom
import dev.funjvm.kotlin.result
import dev.funjvm.kotlin.seqOf
import dev.funjvm.mo.effect.IO
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import java.io.IOException

fun resultRecoverFrom() {
    result { "x".toInt() }.recoverFrom { _: NumberFormatException -> 0 } shouldPrint "Ok(0)"
    result { "x".toInt() }.recoverFrom { _: IOException -> 0 }.isErr shouldPrint "true"
}

fun seqRecoverFrom() {
    val numbers = seqOf("1", "x", "3").map { it.toInt() }
    numbers.recoverFrom { _: NumberFormatException -> listOf(0) }.toList() shouldPrint "[1, 0]"
}

fun ioRecoverFrom() {
    IO.of { "x".toInt() }.recoverFrom { _: NumberFormatException -> 0 }.run() shouldPrint "0"
}

fun taskRecoverFrom() {
    Task.of { "x".toInt() }.recoverFrom { _: NumberFormatException -> 0 }.start().join() shouldPrint "0"
}

fun promiseRecoverFrom() {
    Promise.of { "x".toInt() }.recoverFrom { _: NumberFormatException -> 0 }.join() shouldPrint "0"
}

fun findCause() {
    val failure = RuntimeException("save failed", IOException("disk full"))
    failure.findCause<IOException>()?.message shouldPrint "disk full"
}
