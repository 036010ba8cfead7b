@file:OptIn(ExperimentalTypeInference::class)

package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import kotlin.experimental.ExperimentalTypeInference

// The standard library's maxima and minima, which close the run however they end.

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun Pullable<out Double>.maxOrNull(): Double? = closing { it.maxOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun Pullable<out Float>.maxOrNull(): Float? = closing { it.maxOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun <T : Comparable<T>> Pullable<out T>.maxOrNull(): T? = closing { it.maxOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public inline fun <T, R : Comparable<R>> Pullable<out T>.maxBy(selector: (T) -> R): T = closing { it.maxBy(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public inline fun <T, R : Comparable<R>> Pullable<out T>.maxByOrNull(selector: (T) -> R): T? =
    closing { it.maxByOrNull(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun <T> Pullable<out T>.maxWith(comparator: Comparator<in T>): T = closing { it.maxWith(comparator) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun <T> Pullable<out T>.maxWithOrNull(comparator: Comparator<in T>): T? =
    closing { it.maxWithOrNull(comparator) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T> Pullable<out T>.maxOf(selector: (T) -> Double): Double = closing { it.maxOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T> Pullable<out T>.maxOf(selector: (T) -> Float): Float = closing { it.maxOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T, R : Comparable<R>> Pullable<out T>.maxOf(selector: (T) -> R): R = closing { it.maxOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T> Pullable<out T>.maxOfOrNull(selector: (T) -> Double): Double? =
    closing { it.maxOfOrNull(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T> Pullable<out T>.maxOfOrNull(selector: (T) -> Float): Float? = closing { it.maxOfOrNull(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T, R : Comparable<R>> Pullable<out T>.maxOfOrNull(selector: (T) -> R): R? =
    closing { it.maxOfOrNull(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T, R> Pullable<out T>.maxOfWith(comparator: Comparator<in R>, selector: (T) -> R): R =
    closing { it.maxOfWith(comparator, selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T, R> Pullable<out T>.maxOfWithOrNull(comparator: Comparator<in R>, selector: (T) -> R): R? =
    closing { it.maxOfWithOrNull(comparator, selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun Pullable<out Double>.minOrNull(): Double? = closing { it.minOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun Pullable<out Float>.minOrNull(): Float? = closing { it.minOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun <T : Comparable<T>> Pullable<out T>.minOrNull(): T? = closing { it.minOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public inline fun <T, R : Comparable<R>> Pullable<out T>.minBy(selector: (T) -> R): T = closing { it.minBy(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public inline fun <T, R : Comparable<R>> Pullable<out T>.minByOrNull(selector: (T) -> R): T? =
    closing { it.minByOrNull(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun <T> Pullable<out T>.minWith(comparator: Comparator<in T>): T = closing { it.minWith(comparator) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
public fun <T> Pullable<out T>.minWithOrNull(comparator: Comparator<in T>): T? =
    closing { it.minWithOrNull(comparator) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T> Pullable<out T>.minOf(selector: (T) -> Double): Double = closing { it.minOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T> Pullable<out T>.minOf(selector: (T) -> Float): Float = closing { it.minOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T, R : Comparable<R>> Pullable<out T>.minOf(selector: (T) -> R): R = closing { it.minOf(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T> Pullable<out T>.minOfOrNull(selector: (T) -> Double): Double? =
    closing { it.minOfOrNull(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T> Pullable<out T>.minOfOrNull(selector: (T) -> Float): Float? = closing { it.minOfOrNull(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T, R : Comparable<R>> Pullable<out T>.minOfOrNull(selector: (T) -> R): R? =
    closing { it.minOfOrNull(selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T, R> Pullable<out T>.minOfWith(comparator: Comparator<in R>, selector: (T) -> R): R =
    closing { it.minOfWith(comparator, selector) }

/** @sample dev.funjvm.kotlin.samples.closingExtremes */
@OverloadResolutionByLambdaReturnType
public inline fun <T, R> Pullable<out T>.minOfWithOrNull(comparator: Comparator<in R>, selector: (T) -> R): R? =
    closing { it.minOfWithOrNull(comparator, selector) }
