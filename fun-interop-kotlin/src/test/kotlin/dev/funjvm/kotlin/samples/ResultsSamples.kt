package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.toKotlinResult
import dev.funjvm.kotlin.toResult
import dev.funjvm.mo.Result

fun toKotlinResult() {
    Result.ok(1).toKotlinResult() shouldPrint "Success(1)"
}

fun kotlinResultToResult() {
    runCatching { "42".toInt() }.toResult() shouldPrint "Ok(42)"
    runCatching { "x".toInt() }.toResult().isErr shouldPrint "true"
}
