@file:JvmMultifileClass
@file:JvmName("SeqExtensionsKt")

package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq

// A Seq is an Iterable, so without these the same calls would reach the standard library's, which build a list.

/**
 * Maps the elements lazily, and leaves out the nulls that [mapper] gives.
 *
 * @see dev.funjvm.iter.Seq.filterMap
 * @sample dev.funjvm.kotlin.samples.seqMapNotNull
 */
public inline fun <T, R : Any> Seq<T>.mapNotNull(crossinline mapper: (T) -> R?): Seq<R> =
    map(ownFunction(mapper)).filterNotNull()

/**
 * Pairs each element with its index, lazily. An index beyond [Int.MAX_VALUE] throws [ArithmeticException];
 * [Seq.indexed] counts further.
 *
 * @see dev.funjvm.iter.Seq.indexed
 * @sample dev.funjvm.kotlin.samples.seqWithIndex
 */
public fun <T> Seq<T>.withIndex(): Seq<IndexedValue<T>> =
    mapIndexed { index, element -> IndexedValue(Math.toIntExact(index), element) }

/**
 * Calls [action] on each element as it passes, lazily.
 *
 * @see dev.funjvm.iter.Seq.peek
 * @sample dev.funjvm.kotlin.samples.seqOnEach
 */
public inline fun <T> Seq<T>.onEach(crossinline action: (T) -> Unit): Seq<T> = peek(ownConsumer(action))

/**
 * Calls [action] on each element and its index as it passes, lazily.
 *
 * @see dev.funjvm.iter.Seq.peek
 * @sample dev.funjvm.kotlin.samples.seqPeekIndexed
 */
public inline fun <T> Pullable<T>.peekIndexed(crossinline action: (index: Int, T) -> Unit): Seq<T> =
    asSeq().mapIndexed(ownIndexedFunction { index, element: T -> element.also { action(index, it) } })

/**
 * Maps each element to a [Sequence], and joins those lazily.
 *
 * @see dev.funjvm.iter.Seq.flatMap
 * @sample dev.funjvm.kotlin.samples.seqFlatMapSequence
 */
public inline fun <T, R> Seq<T>.flatMapSequence(crossinline mapper: (T) -> Sequence<R>): Seq<R> =
    flatMap(ownFunction { element: T -> mapper(element).asIterable() })

/**
 * Joins the inner iterables into one sequence, lazily.
 *
 * @sample dev.funjvm.kotlin.samples.seqFlatten
 */
public fun <T> Seq<out Iterable<T>>.flatten(): Seq<T> = flatMap { it }
