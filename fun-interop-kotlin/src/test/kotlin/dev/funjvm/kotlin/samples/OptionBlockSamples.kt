package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.OptionBlock
import dev.funjvm.kotlin.option
import dev.funjvm.kotlin.toOption

fun optionBlock() {
    fun number(text: String) = text.toIntOrNull().toOption()
    option { number("1").bind() + number("2").bind() } shouldPrint "Some(3)"
    option { number("1").bind() + number("x").bind() } shouldPrint "None"
}

fun optionBlockReceiver() {
    fun OptionBlock.number(text: String) = text.toIntOrNull().toOption().bind()
    option { number("6") * number("7") } shouldPrint "Some(42)"
}

fun optionEnsure() {
    fun half(n: Int) = option {
        ensure(n % 2 == 0)
        n / 2
    }
    half(8) shouldPrint "Some(4)"
    half(7) shouldPrint "None"
}
