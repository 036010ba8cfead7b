package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.mo.Option

// The members take a Long, which Kotlin does not widen an Int to.

/**
 * Keeps the last [count] elements, and holds no more than those.
 *
 * @see dev.funjvm.iter.Seq.takeLast
 * @sample dev.funjvm.kotlin.samples.seqTakeLast
 */
public fun <T> Seq<T>.takeLast(count: Int): Seq<T> = takeLast(count.toLong())

/**
 * Leaves out the last [count] elements, and holds that many.
 *
 * @see dev.funjvm.iter.Seq.dropLast
 * @sample dev.funjvm.kotlin.samples.seqDropLast
 */
public fun <T> Seq<T>.dropLast(count: Int): Seq<T> = dropLast(count.toLong())

/**
 * Keeps the [count] greatest elements by [comparator], greatest first, without sorting the rest.
 *
 * @see dev.funjvm.iter.Seq.top
 * @sample dev.funjvm.kotlin.samples.seqTop
 */
public fun <T> Seq<T>.top(count: Int, comparator: Comparator<in T>): Seq<T> = top(count.toLong(), comparator)

/**
 * Returns the element at [index], or `None` if the sequence is shorter.
 *
 * @see dev.funjvm.iter.Seq.nth
 * @sample dev.funjvm.kotlin.samples.seqNth
 */
public fun <T> Seq<T>.nth(index: Int): Option<T & Any> = nth(index.toLong())
