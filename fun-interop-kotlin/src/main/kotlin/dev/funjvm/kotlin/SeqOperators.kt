package dev.funjvm.kotlin

import dev.funjvm.iter.IntSeq
import dev.funjvm.iter.LongSeq
import dev.funjvm.iter.Seq

/**
 * Returns these elements and then [elements], lazily.
 *
 * @see dev.funjvm.iter.Seq.concat
 * @sample dev.funjvm.kotlin.samples.seqPlusElements
 */
public operator fun <T> Seq<T>.plus(elements: Iterable<T>): Seq<T> = concat(elements)

/**
 * Returns these elements and then those of a [Sequence], lazily.
 *
 * @sample dev.funjvm.kotlin.samples.seqPlusSequence
 */
public operator fun <T> Seq<T>.plus(elements: Sequence<T>): Seq<T> = concat(elements.asIterable())

/**
 * Returns these elements and then [element], lazily.
 *
 * @see dev.funjvm.iter.Seq.append
 * @sample dev.funjvm.kotlin.samples.seqPlusElement
 */
public operator fun <T> Seq<T>.plus(element: T): Seq<T> = append(element)

/**
 * Leaves out every element that is among [elements], lazily. Each run holds those in a set. Unlike [Seq.difference], it
 * keeps repeats.
 *
 * @sample dev.funjvm.kotlin.samples.seqMinusElements
 */
public operator fun <T> Seq<T>.minus(elements: Iterable<T>): Seq<T> =
    Seq.defer { filterNot(elements.toHashSet()::contains) }

/**
 * Leaves out the first occurrence of [element], lazily.
 *
 * @sample dev.funjvm.kotlin.samples.seqMinusElement
 */
public operator fun <T> Seq<T>.minus(element: T): Seq<T> = Seq.defer {
    var found = false
    filter { found || (it != element).also { differs -> found = !differs } }
}

/**
 * Runs this sequence [count] times, one run after another.
 *
 * @throws IllegalArgumentException if [count] is negative
 * @sample dev.funjvm.kotlin.samples.seqTimes
 */
public operator fun <T> Seq<T>.times(count: Int): Seq<T> = Seq.repeat(this, count.toLong()).flatten()

/**
 * Runs the sequence as far as the element at [index], and returns it.
 *
 * @throws IndexOutOfBoundsException if there is no such element
 * @see dev.funjvm.iter.Seq.nth
 * @sample dev.funjvm.kotlin.samples.seqGet
 */
public operator fun <T> Seq<T>.get(index: Int): T {
    if (index < 0) throw IndexOutOfBoundsException("index must not be negative, but is $index")
    return drop(index).take(1).toList().getOrElse(0) { throw IndexOutOfBoundsException("no element at index $index") }
}

/**
 * Keeps the elements at [indices], lazily; a shorter sequence gives fewer.
 *
 * @throws IllegalArgumentException if the range is not empty and starts below 0
 * @see dev.funjvm.iter.Seq.slice
 * @sample dev.funjvm.kotlin.samples.seqGetRange
 */
public operator fun <T> Seq<T>.get(indices: IntRange): Seq<T> =
    if (indices.isEmpty()) Seq.empty() else slice(indices.first.toLong(), indices.last + 1L)

/**
 * Lets a `for` loop read the numbers, boxed. A loop that breaks does not close the run.
 *
 * @sample dev.funjvm.kotlin.samples.intSeqLoop
 */
public operator fun IntSeq.iterator(): Iterator<Int> = boxed().iterator()

/**
 * Lets a `for` loop read the numbers, boxed. A loop that breaks does not close the run.
 *
 * @sample dev.funjvm.kotlin.samples.longSeqLoop
 */
public operator fun LongSeq.iterator(): Iterator<Long> = boxed().iterator()
