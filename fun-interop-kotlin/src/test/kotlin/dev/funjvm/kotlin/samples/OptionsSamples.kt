package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.contains
import dev.funjvm.kotlin.filterIsInstance
import dev.funjvm.kotlin.toOption
import dev.funjvm.mo.Option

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
