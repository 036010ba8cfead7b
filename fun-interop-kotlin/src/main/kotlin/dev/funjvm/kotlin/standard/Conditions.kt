package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable

// The standard library's tests of the elements, which close the run however they end.

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public inline fun <T> Pullable<out T>.all(predicate: (T) -> Boolean): Boolean = closing { it.all(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public fun <T> Pullable<out T>.any(): Boolean = closing { it.any() }

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public inline fun <T> Pullable<out T>.any(predicate: (T) -> Boolean): Boolean = closing { it.any(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public fun <T> Pullable<out T>.none(): Boolean = closing { it.none() }

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public inline fun <T> Pullable<out T>.none(predicate: (T) -> Boolean): Boolean = closing { it.none(predicate) }

// The standard library has the rest from Kotlin 2.4 on, so this module cannot call them.

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public fun <T> Pullable<out T>.isSortedWith(comparator: Comparator<in T>): Boolean = isSortedOn(comparator) { it }

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public fun <T : Comparable<T>> Pullable<out T>.isSortedDescending(): Boolean = isSortedWith(reverseOrder())

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public inline fun <T, R : Comparable<R>> Pullable<out T>.isSortedBy(selector: (T) -> R?): Boolean =
    isSortedOn(nullsFirst(naturalOrder<R>()), selector)

/** @sample dev.funjvm.kotlin.samples.closingConditions */
public inline fun <T, R : Comparable<R>> Pullable<out T>.isSortedByDescending(selector: (T) -> R?): Boolean =
    isSortedOn(nullsLast(reverseOrder<R>()), selector)

/** As in the standard library, [key] is not asked about an only element. */
@PublishedApi
internal inline fun <T, K> Pullable<out T>.isSortedOn(order: Comparator<in K>, key: (T) -> K): Boolean = pull().use {
    if (!it.hasNext()) return true
    val first = it.next()
    if (!it.hasNext()) return true
    var previous = key(first)
    for (element in it) {
        val current = key(element)
        if (order.compare(previous, current) > 0) return false
        previous = current
    }
    true
}
