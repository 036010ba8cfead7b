@file:JvmMultifileClass
@file:JvmName("SeqExtensionsKt")

package dev.funjvm.kotlin

import dev.funjvm.iter.Seq

// A Seq is an Iterable, so without these the same calls would reach the standard library's, which abandon an open
// iterator.

/**
 * Returns the first element, or null if there is none, and closes the run.
 *
 * @see dev.funjvm.iter.Seq.first
 * @sample dev.funjvm.kotlin.samples.seqFirstOrNull
 */
@Suppress("UNCHECKED_CAST") // A sequence only gives elements out.
public fun <T> Seq<T>.firstOrNull(): T? = (this as Seq<T?>).firstOr(null)

/**
 * Returns the first element that passes [predicate], or null if there is none, and closes the run.
 *
 * @see dev.funjvm.iter.Seq.find
 * @sample dev.funjvm.kotlin.samples.seqFirstMatchOrNull
 */
public inline fun <T> Seq<T>.firstOrNull(crossinline predicate: (T) -> Boolean): T? =
    filter(ownPredicate(predicate)).firstOrNull()

/**
 * Returns the first element that passes [predicate], and closes the run.
 *
 * @throws NoSuchElementException if there is none
 * @sample dev.funjvm.kotlin.samples.seqFirstMatch
 */
public inline fun <T> Seq<T>.first(crossinline predicate: (T) -> Boolean): T =
    filter(ownPredicate(predicate)).take(1).toList().getOrElse(0) {
        throw NoSuchElementException("no element passes the predicate")
    }

/**
 * Returns the only element, or null if there is none or more than one. It draws at most two, and closes the run.
 *
 * @sample dev.funjvm.kotlin.samples.seqSingleOrNull
 */
public fun <T> Seq<T>.singleOrNull(): T? = take(2).toList().singleOrNull()
