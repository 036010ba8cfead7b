@file:OptIn(ExperimentalRaiseAccumulateApi::class)

package dev.funjvm.benchmarks.values

import arrow.core.raise.ExperimentalRaiseAccumulateApi
import arrow.core.raise.accumulate
import dev.funjvm.kotlin.foldInline
import dev.funjvm.kotlin.validation
import dev.funjvm.mo.Either
import arrow.core.Either as ArrowEither
import arrow.core.raise.either as arrowEither

data class Booking(val room: Int, val nights: Int, val adults: Int, val children: Int, val cots: Int, val pets: Int)

/** Returns the booking in six [fields], or all their errors. */
fun validatedByFunjvm(fields: IntArray): Any = validation<String, Booking> {
    val room by count(fields[0])
    val nights by count(fields[1])
    val adults by count(fields[2])
    val children by count(fields[3])
    val cots by count(fields[4])
    val pets by count(fields[5])
    Booking(room, nights, adults, children, cots, pets)
}.foldInline({ it }, { it })

fun validatedByArrow(fields: IntArray): Any = arrowEither {
    accumulate<String, Booking> {
        val room by arrowCount(fields[0]).bindOrAccumulate()
        val nights by arrowCount(fields[1]).bindOrAccumulate()
        val adults by arrowCount(fields[2]).bindOrAccumulate()
        val children by arrowCount(fields[3]).bindOrAccumulate()
        val cots by arrowCount(fields[4]).bindOrAccumulate()
        val pets by arrowCount(fields[5]).bindOrAccumulate()
        Booking(room, nights, adults, children, cots, pets)
    }
}.fold({ it.all }, { it })

private fun count(n: Int): Either<String, Int> = if (n < 0) Either.left("negative") else Either.right(n)

private fun arrowCount(n: Int): ArrowEither<String, Int> =
    if (n < 0) ArrowEither.Left("negative") else ArrowEither.Right(n)
