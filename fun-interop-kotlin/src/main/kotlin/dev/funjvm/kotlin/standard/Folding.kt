package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.iter.Pullable

// The standard library's folds, which close the run however they end.

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public inline fun <T> Pullable<out T>.count(predicate: (T) -> Boolean): Int = closing { it.count(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public inline fun <T, R> Pullable<out T>.fold(initial: R, operation: (acc: R, T) -> R): R =
    closing { it.fold(initial, operation) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public inline fun <T, R> Pullable<out T>.foldIndexed(initial: R, operation: (index: Int, acc: R, T) -> R): R =
    closing { it.foldIndexed(initial, operation) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public inline fun <S, T : S> Pullable<out T>.reduce(operation: (acc: S, T) -> S): S = closing { it.reduce(operation) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public inline fun <S, T : S> Pullable<out T>.reduceOrNull(operation: (acc: S, T) -> S): S? =
    closing { it.reduceOrNull(operation) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public inline fun <S, T : S> Pullable<out T>.reduceIndexed(operation: (index: Int, acc: S, T) -> S): S =
    closing { it.reduceIndexed(operation) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public inline fun <S, T : S> Pullable<out T>.reduceIndexedOrNull(operation: (index: Int, acc: S, T) -> S): S? =
    closing { it.reduceIndexedOrNull(operation) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public inline fun <T> Pullable<out T>.forEachIndexed(action: (index: Int, T) -> Unit): Unit =
    closing { it.forEachIndexed(action) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
@CanIgnoreReturnValue
public fun <T, A : Appendable> Pullable<out T>.joinTo(
    buffer: A,
    separator: CharSequence = ", ",
    prefix: CharSequence = "",
    postfix: CharSequence = "",
    limit: Int = -1,
    truncated: CharSequence = "...",
    transform: ((T) -> CharSequence)? = null,
): A = closing { it.joinTo(buffer, separator, prefix, postfix, limit, truncated, transform) }

/** @sample dev.funjvm.kotlin.samples.closingFolding */
public fun <T> Pullable<out T>.joinToString(
    separator: CharSequence = ", ",
    prefix: CharSequence = "",
    postfix: CharSequence = "",
    limit: Int = -1,
    truncated: CharSequence = "...",
    transform: ((T) -> CharSequence)? = null,
): String = closing { it.joinToString(separator, prefix, postfix, limit, truncated, transform) }
