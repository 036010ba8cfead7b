package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq

// A Seq is an Iterable, so without these the same calls would reach the standard library's, which build a list or
// abandon an open iterator.

/**
 * Maps the elements lazily, and leaves out the nulls that [mapper] gives.
 *
 * @see dev.funjvm.iter.Seq.filterMap
 * @sample dev.funjvm.kotlin.samples.seqMapNotNull
 */
public inline fun <T, R : Any> Seq<T>.mapNotNull(crossinline mapper: (T) -> R?): Seq<R> =
    map(ownFunction(mapper)).filterNotNull()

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
 * Slides a window of [size] along the elements by [step], lazily. With [partialWindows] it also gives those that the
 * end cuts short.
 *
 * @see dev.funjvm.iter.Seq.window
 * @see dev.funjvm.iter.Seq.windowPartial
 * @sample dev.funjvm.kotlin.samples.seqWindow
 */
public fun <T> Pullable<T>.window(size: Int, step: Int = 1, partialWindows: Boolean = false): Seq<List<T>> =
    if (partialWindows) asSeq().windowPartial(size, step) else asSeq().window(size, step)

/**
 * Joins the inner iterables into one sequence, lazily.
 *
 * @sample dev.funjvm.kotlin.samples.seqFlatten
 */
public fun <T> Seq<out Iterable<T>>.flatten(): Seq<T> = flatMap { it }

/**
 * Keeps the first [count] elements, lazily. The member takes a `Long`, which Kotlin does not widen an `Int` to.
 *
 * @sample dev.funjvm.kotlin.samples.seqTake
 */
public fun <T> Seq<T>.take(count: Int): Seq<T> = take(count.toLong())

/**
 * Skips the first [count] elements, lazily. The member takes a `Long`, which Kotlin does not widen an `Int` to.
 *
 * @sample dev.funjvm.kotlin.samples.seqDrop
 */
public fun <T> Seq<T>.drop(count: Int): Seq<T> = drop(count.toLong())

/**
 * Returns the first element, or null if there is none, and closes the run.
 *
 * @see dev.funjvm.iter.Seq.first
 * @sample dev.funjvm.kotlin.samples.seqFirstOrNull
 */
public fun <T> Seq<T>.firstOrNull(): T? = take(1).toList().firstOrNull()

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
