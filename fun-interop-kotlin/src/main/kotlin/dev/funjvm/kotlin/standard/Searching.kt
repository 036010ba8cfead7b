package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable

// The standard library's searches, which close the run however they end.
// Those that take an element are invariant in T, so that a search for one of an unrelated type does not compile.

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public operator fun <T> Pullable<T>.contains(element: T?): Boolean = closing { it.contains(element) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<out T>.elementAt(index: Int): T = closing { it.elementAt(index) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<out T>.elementAtOrElse(index: Int, defaultValue: (Int) -> T): T =
    closing { it.elementAtOrElse(index, defaultValue) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<out T>.elementAtOrNull(index: Int): T? = closing { it.elementAtOrNull(index) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.find(predicate: (T) -> Boolean): T? = closing { it.find(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.findLast(predicate: (T) -> Boolean): T? = closing { it.findLast(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.first(predicate: (T) -> Boolean): T = closing { it.first(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<out T>.firstOrNull(): T? = closing { it.firstOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.firstOrNull(predicate: (T) -> Boolean): T? = closing { it.firstOrNull(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T, R : Any> Pullable<out T>.firstNotNullOf(transform: (T) -> R?): R =
    closing { it.firstNotNullOf(transform) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T, R : Any> Pullable<out T>.firstNotNullOfOrNull(transform: (T) -> R?): R? =
    closing { it.firstNotNullOfOrNull(transform) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.last(predicate: (T) -> Boolean): T = closing { it.last(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<out T>.lastOrNull(): T? = closing { it.lastOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.lastOrNull(predicate: (T) -> Boolean): T? = closing { it.lastOrNull(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<out T>.single(): T = closing { it.single() }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.single(predicate: (T) -> Boolean): T = closing { it.single(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<out T>.singleOrNull(): T? = closing { it.singleOrNull() }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.singleOrNull(predicate: (T) -> Boolean): T? =
    closing { it.singleOrNull(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<T>.indexOf(element: T?): Int = closing { it.indexOf(element) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public fun <T> Pullable<T>.lastIndexOf(element: T?): Int = closing { it.lastIndexOf(element) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.indexOfFirst(predicate: (T) -> Boolean): Int =
    closing { it.indexOfFirst(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingSearching */
public inline fun <T> Pullable<out T>.indexOfLast(predicate: (T) -> Boolean): Int =
    closing { it.indexOfLast(predicate) }
