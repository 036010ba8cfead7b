@file:OptIn(ExperimentalTypeInference::class)

package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import java.math.BigDecimal
import java.math.BigInteger
import kotlin.experimental.ExperimentalTypeInference

// The standard library's sums and averages, which close the run however they end.

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfByte")
public fun Pullable<out Byte>.sum(): Int = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfShort")
public fun Pullable<out Short>.sum(): Int = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfInt")
public fun Pullable<out Int>.sum(): Int = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfLong")
public fun Pullable<out Long>.sum(): Long = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfFloat")
public fun Pullable<out Float>.sum(): Float = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfDouble")
public fun Pullable<out Double>.sum(): Double = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfUInt")
public fun Pullable<out UInt>.sum(): UInt = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfULong")
public fun Pullable<out ULong>.sum(): ULong = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfUByte")
public fun Pullable<out UByte>.sum(): UInt = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfUShort")
public fun Pullable<out UShort>.sum(): UInt = closing { it.sum() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@OverloadResolutionByLambdaReturnType
@JvmName("sumOfDouble")
public inline fun <T> Pullable<out T>.sumOf(selector: (T) -> Double): Double = closing { it.sumOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfInt")
public inline fun <T> Pullable<out T>.sumOf(selector: (T) -> Int): Int = closing { it.sumOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@OverloadResolutionByLambdaReturnType
@JvmName("sumOfLong")
public inline fun <T> Pullable<out T>.sumOf(selector: (T) -> Long): Long = closing { it.sumOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("sumOfUInt")
public inline fun <T> Pullable<out T>.sumOf(selector: (T) -> UInt): UInt = closing { it.sumOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@OverloadResolutionByLambdaReturnType
@JvmName("sumOfULong")
public inline fun <T> Pullable<out T>.sumOf(selector: (T) -> ULong): ULong = closing { it.sumOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@OverloadResolutionByLambdaReturnType
@JvmName("sumOfBigDecimal")
public inline fun <T> Pullable<out T>.sumOf(selector: (T) -> BigDecimal): BigDecimal = closing { it.sumOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@OverloadResolutionByLambdaReturnType
@JvmName("sumOfBigInteger")
public inline fun <T> Pullable<out T>.sumOf(selector: (T) -> BigInteger): BigInteger = closing { it.sumOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("averageOfByte")
public fun Pullable<out Byte>.average(): Double = closing { it.average() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("averageOfShort")
public fun Pullable<out Short>.average(): Double = closing { it.average() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("averageOfInt")
public fun Pullable<out Int>.average(): Double = closing { it.average() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("averageOfLong")
public fun Pullable<out Long>.average(): Double = closing { it.average() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("averageOfFloat")
public fun Pullable<out Float>.average(): Double = closing { it.average() }

/** @sample dev.funjvm.kotlin.samples.closingSums */
@JvmName("averageOfDouble")
public fun Pullable<out Double>.average(): Double = closing { it.average() }
