package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.ResultBlock
import dev.funjvm.kotlin.result
import java.io.IOException

fun resultBlock() {
    fun number(text: String) = result { text.toInt() }
    result { number("1").bind() + number("2").bind() } shouldPrint "Ok(3)"
    result { number("1").bind() + number("x").bind() }.isErr shouldPrint "true"
}

fun resultBlockReceiver() {
    fun ResultBlock.checkPort(port: Int) = ensure(port in 1..65535) { IOException("bad port") }
    result { checkPort(0) } shouldPrint "Err(java.io.IOException: bad port)"
}
