package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.contains
import dev.funjvm.kotlin.filterIsInstance
import dev.funjvm.kotlin.invoke
import dev.funjvm.kotlin.toKotlinResult
import dev.funjvm.kotlin.toOption
import dev.funjvm.kotlin.toResult
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.IO

fun nullableToOption() {
    "42".toIntOrNull().toOption() shouldPrint "Some(42)"
    "x".toIntOrNull().toOption() shouldPrint "None"
}

fun optionContains() {
    (3 in Option.some(3)) shouldPrint "true"
    (4 in Option.some(3)) shouldPrint "false"
}

fun optionFilterIsInstance() {
    val setting: Option<Any> = Option.some(8080)
    setting.filterIsInstance<Int>() shouldPrint "Some(8080)"
    setting.filterIsInstance<String>() shouldPrint "None"
}

fun toKotlinResult() {
    Result.ok(1).toKotlinResult() shouldPrint "Success(1)"
}

fun kotlinResultToResult() {
    runCatching { "42".toInt() }.toResult() shouldPrint "Ok(42)"
    runCatching { "x".toInt() }.toResult().isErr shouldPrint "true"
}

fun invokeIo() {
    val answer = IO.of { 6 }.map { it * 7 }
    answer() shouldPrint "42"
}
