package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.EitherBlock
import dev.funjvm.kotlin.either
import dev.funjvm.kotlin.toOption
import dev.funjvm.mo.Either

fun eitherBlock() {
    fun number(text: String) = text.toIntOrNull().toOption().toEither { "$text is no number" }
    fun sum(a: String, b: String): Either<String, Int> = either { number(a).bind() + number(b).bind() }
    sum("1", "2") shouldPrint "Right(3)"
    sum("1", "x") shouldPrint "Left(x is no number)"
}

fun eitherBlockReceiver() {
    fun EitherBlock<String>.checkAge(age: Int) = ensure(age >= 18) { "too young" }
    either<String, Unit> { checkAge(12) } shouldPrint "Left(too young)"
}
