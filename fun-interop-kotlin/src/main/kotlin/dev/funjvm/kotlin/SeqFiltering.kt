@file:JvmMultifileClass
@file:JvmName("SeqExtensionsKt")

package dev.funjvm.kotlin

import dev.funjvm.iter.Seq

// A Seq is an Iterable, so without these the same calls would reach the standard library's, which build a list.

/**
 * Keeps the elements of type [R], lazily.
 *
 * @see dev.funjvm.iter.Seq.filterIsInstance
 * @sample dev.funjvm.kotlin.samples.seqFilterIsInstance
 */
public inline fun <reified R> Seq<*>.filterIsInstance(): Seq<R> = filter { it is R }.map { it as R }

/**
 * Keeps the elements that fail [predicate], lazily.
 *
 * @sample dev.funjvm.kotlin.samples.seqFilterNot
 */
public inline fun <T> Seq<T>.filterNot(crossinline predicate: (T) -> Boolean): Seq<T> =
    filter(ownPredicate { !predicate(it) })
