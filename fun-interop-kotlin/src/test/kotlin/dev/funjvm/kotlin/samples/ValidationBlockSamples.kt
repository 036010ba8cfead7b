package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.ValidationBlock
import dev.funjvm.kotlin.toOption
import dev.funjvm.kotlin.validation
import dev.funjvm.mo.Either
import dev.funjvm.mo.Validation

fun validationBlock() {
    fun number(text: String) = text.toIntOrNull().toOption().toEither { "$text is no number" }
    fun area(w: String, h: String): Either<List<String>, Int> = validation {
        val width by number(w)
        val height by number(h)
        width * height
    }
    area("6", "7") shouldPrint "Right(42)"
    area("x", "y") shouldPrint "Left([x is no number, y is no number])"
}

fun validationBlockReceiver() {
    fun ValidationBlock<String>.checkPassword(password: String) {
        verify(password.length >= 8) { "too short" }
        verify(password.any(Char::isDigit)) { "no digit" }
    }
    validation<String, Unit> { checkPassword("abc") } shouldPrint "Left([too short, no digit])"
}

fun validationOfParts() {
    fun number(text: String) = text.toIntOrNull().toOption().toEither { "$text is no number" }
    fun total(prices: List<String>, tip: String): Either<List<String>, Int> = validation {
        val amounts by Validation.traverse(prices, ::number)
        val extra by number(tip)
        amounts.sum() + extra
    }
    total(listOf("1", "x", "y"), "z") shouldPrint "Left([x is no number, y is no number, z is no number])"
}

fun validationSection() {
    fun day(text: String) = text.toIntOrNull().toOption().toEither { "$text is no day" }
    fun stay(arrival: String, departure: String, guest: String): Either<List<String>, String> = validation {
        val from by day(arrival)
        val to by day(departure)
        val nights by section {
            ensure(from < to) { "the stay has no nights" }
            to - from
        }
        verify(guest.isNotBlank()) { "no guest" }
        "$guest, $nights nights"
    }
    stay("3", "5", "Ada") shouldPrint "Right(Ada, 2 nights)"
    stay("5", "3", "") shouldPrint "Left([the stay has no nights, no guest])"
    stay("x", "3", "") shouldPrint "Left([x is no day, no guest])"
}
