package dev.funjvm.kotlin

import dev.funjvm.iter.Seq

/**
 * Takes an element from this sequence and from [other] in turn, and then the rest of the longer.
 *
 * @see dev.funjvm.iter.Seq.interleave
 * @sample dev.funjvm.kotlin.samples.sequenceInterleave
 */
public fun <T> Sequence<T>.interleave(other: Sequence<T>): Sequence<T> = viaSeq { interleave(other.asSeq()) }

/**
 * Puts [separator] between the elements.
 *
 * @see dev.funjvm.iter.Seq.intersperse
 * @sample dev.funjvm.kotlin.samples.sequenceIntersperse
 */
public fun <T> Sequence<T>.intersperse(separator: T): Sequence<T> = viaSeq { intersperse(separator) }

/**
 * Merges two sequences that are sorted by [comparator] into one that is.
 *
 * @see dev.funjvm.iter.Seq.mergeSorted
 * @sample dev.funjvm.kotlin.samples.sequenceMergeSortedWith
 */
public fun <T> Sequence<T>.mergeSorted(other: Sequence<T>, comparator: Comparator<in T>): Sequence<T> =
    viaSeq { Seq.mergeSorted(listOf(this, other.asSeq()), comparator) }

/**
 * Merges two ascending sequences into one.
 *
 * @sample dev.funjvm.kotlin.samples.sequenceMergeSorted
 */
public fun <T : Comparable<T>> Sequence<T>.mergeSorted(other: Sequence<T>): Sequence<T> =
    mergeSorted(other, naturalOrder())

/**
 * Pairs each element with each element of [other].
 *
 * @see dev.funjvm.iter.Seq.cartesianProduct
 * @sample dev.funjvm.kotlin.samples.sequenceCartesianProduct
 */
public fun <T, U> Sequence<T>.cartesianProduct(other: Sequence<U>): Sequence<Pair<T, U>> =
    viaSeq { cartesianProduct(other.asSeq()).map(::Pair) }

/**
 * Pairs the elements by position until both sequences end, padding the shorter.
 *
 * @see dev.funjvm.iter.Seq.zipLongest
 * @sample dev.funjvm.kotlin.samples.sequenceZipLongest
 */
public fun <T, U> Sequence<T>.zipLongest(other: Sequence<U>, padding: T, otherPadding: U): Sequence<Pair<T, U>> =
    viaSeq { zipLongest(other.asSeq(), padding, otherPadding).map(::Pair) }

/**
 * Groups adjacent equal elements. Holds one group at a time.
 *
 * @see dev.funjvm.iter.Seq.runs
 * @sample dev.funjvm.kotlin.samples.sequenceRuns
 */
public fun <T> Sequence<T>.runs(): Sequence<List<T>> = viaSeq { runs() }

/**
 * Groups adjacent elements that have the same [key]. Holds one group at a time.
 *
 * @see dev.funjvm.iter.Seq.runsBy
 * @sample dev.funjvm.kotlin.samples.sequenceRunsBy
 */
public inline fun <T> Sequence<T>.runsBy(crossinline key: (T) -> Any?): Sequence<List<T>> =
    viaSeq { runsBy(ownFunction(key)) }

/**
 * Splits at the elements that pass [isSeparator], and drops those. Holds one part at a time.
 *
 * @see dev.funjvm.iter.Seq.split
 * @sample dev.funjvm.kotlin.samples.sequenceSplit
 */
public inline fun <T> Sequence<T>.split(crossinline isSeparator: (T) -> Boolean): Sequence<List<T>> =
    viaSeq { split(ownPredicate(isSeparator)) }

/**
 * Leaves out each element that equals the one before it.
 *
 * @see dev.funjvm.iter.Seq.distinctAdjacent
 * @sample dev.funjvm.kotlin.samples.sequenceDistinctAdjacent
 */
public fun <T> Sequence<T>.distinctAdjacent(): Sequence<T> = viaSeq { distinctAdjacent() }

/**
 * Keeps elements up to and including the first that fails [predicate].
 *
 * @see dev.funjvm.iter.Seq.takeWhileInclusive
 * @sample dev.funjvm.kotlin.samples.sequenceTakeWhileInclusive
 */
public inline fun <T> Sequence<T>.takeWhileInclusive(crossinline predicate: (T) -> Boolean): Sequence<T> =
    viaSeq { takeWhileInclusive(ownPredicate(predicate)) }

/**
 * Keeps the last [count] elements, and holds no more than those.
 *
 * @see dev.funjvm.iter.Seq.takeLast
 * @sample dev.funjvm.kotlin.samples.sequenceTakeLast
 */
public fun <T> Sequence<T>.takeLast(count: Int): Sequence<T> = viaSeq { takeLast(count.toLong()) }

/**
 * Leaves out the last [count] elements, and holds that many.
 *
 * @see dev.funjvm.iter.Seq.dropLast
 * @sample dev.funjvm.kotlin.samples.sequenceDropLast
 */
public fun <T> Sequence<T>.dropLast(count: Int): Sequence<T> = viaSeq { dropLast(count.toLong()) }

/**
 * Keeps the first element and every one that is [step] further on.
 *
 * @see dev.funjvm.iter.Seq.everyNth
 * @sample dev.funjvm.kotlin.samples.sequenceEveryNth
 */
public fun <T> Sequence<T>.everyNth(step: Int): Sequence<T> = viaSeq { everyNth(step) }

/**
 * Keeps the [count] greatest elements by [comparator], greatest first, without sorting the rest.
 *
 * @see dev.funjvm.iter.Seq.top
 * @sample dev.funjvm.kotlin.samples.sequenceTopWith
 */
public fun <T> Sequence<T>.top(count: Int, comparator: Comparator<in T>): Sequence<T> =
    viaSeq { top(count.toLong(), comparator) }

/**
 * Keeps the [count] greatest elements, greatest first, without sorting the rest.
 *
 * @sample dev.funjvm.kotlin.samples.sequenceTop
 */
public fun <T : Comparable<T>> Sequence<T>.top(count: Int): Sequence<T> = top(count, naturalOrder())

/**
 * Returns every choice of [size] elements, each in the order of this sequence. Holds the elements.
 *
 * @see dev.funjvm.iter.Seq.combinations
 * @sample dev.funjvm.kotlin.samples.sequenceCombinations
 */
public fun <T> Sequence<T>.combinations(size: Int): Sequence<List<T>> = viaSeq { combinations(size) }

/**
 * Returns every ordering of the elements. Holds the elements.
 *
 * @see dev.funjvm.iter.Seq.permutations
 * @sample dev.funjvm.kotlin.samples.sequencePermutations
 */
public fun <T> Sequence<T>.permutations(): Sequence<List<T>> = viaSeq { permutations() }

/**
 * Repeats the elements without end, unless there are none.
 *
 * @see dev.funjvm.iter.Seq.cycle
 * @sample dev.funjvm.kotlin.samples.sequenceCycle
 */
public fun <T> Sequence<T>.cycle(): Sequence<T> = viaSeq { cycle() }

/**
 * Computes each element at most once, when it is first wanted, and holds it for later iterations.
 *
 * @see dev.funjvm.iter.Seq.memoize
 * @sample dev.funjvm.kotlin.samples.sequenceMemoize
 */
public fun <T> Sequence<T>.memoize(): Sequence<T> = viaSeq { memoize() }

@PublishedApi
internal inline fun <T, R> Sequence<T>.viaSeq(operator: Seq<T>.() -> Seq<R>): Sequence<R> =
    asSeq().operator().asSequence()
