package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.either
import dev.funjvm.kotlin.option
import dev.funjvm.kotlin.result
import dev.funjvm.mo.Either
import java.io.IOException

fun eitherRaise() {
    fun sign(n: Int): Either<String, Int> = either { if (n == 0) raise("zero has no sign") else n.coerceIn(-1, 1) }
    sign(-7) shouldPrint "Right(-1)"
    sign(0) shouldPrint "Left(zero has no sign)"
}

fun eitherEnsureNotNull() {
    fun double(text: String): Either<String, Int> = either { 2 * ensureNotNull(text.toIntOrNull()) { "no number" } }
    double("21") shouldPrint "Right(42)"
    double("x") shouldPrint "Left(no number)"
}

fun resultRaise() {
    result<Int> { raise(IOException("busy")) } shouldPrint "Err(java.io.IOException: busy)"
}

fun resultEnsureNotNull() {
    val settings = mapOf("host" to "example.org")
    result { ensureNotNull(settings["host"]) { NoSuchElementException("host") }.length } shouldPrint "Ok(11)"
}

fun optionRaise() {
    fun inverse(n: Int) = option { if (n == 0) raise() else 1.0 / n }
    inverse(4) shouldPrint "Some(0.25)"
    inverse(0) shouldPrint "None"
}

fun optionEnsureNotNull() {
    option { ensureNotNull("6".toIntOrNull()) * ensureNotNull("x".toIntOrNull()) } shouldPrint "None"
}
