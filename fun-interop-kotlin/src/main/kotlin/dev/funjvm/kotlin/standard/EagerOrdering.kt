package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq
import kotlin.random.Random

// The standard library's orderings. They close the run, and point to the lazy call.

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated("$EAGER asSeq().reversed.", ReplaceWith("asSeq().reversed()", AS_SEQ))
public fun <T> Pullable<out T>.reversed(): List<T> = closing { it.reversed() }

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated(
    "$EAGER asSeq().shuffled.",
    ReplaceWith("asSeq().shuffled(random.asJavaRandom())", AS_SEQ, "kotlin.random.asJavaRandom"),
)
public fun <T> Pullable<out T>.shuffled(random: Random): List<T> = closing { it.shuffled(random) }

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated("$EAGER asSeq().shuffled.", ReplaceWith("asSeq().shuffled()", AS_SEQ))
public fun <T> Pullable<out T>.shuffled(): List<T> = closing { it.shuffled() }

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated("$EAGER asSeq().shuffled.", ReplaceWith("asSeq().shuffled(random)", AS_SEQ))
public fun <T> Pullable<out T>.shuffled(random: java.util.Random): List<T> = closing { it.shuffled(random) }

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated("$EAGER sorted.", ReplaceWith("asSeq().sorted(compareBy(selector))", AS_SEQ))
public inline fun <T, R : Comparable<R>> Pullable<out T>.sortedBy(crossinline selector: (T) -> R?): List<T> =
    closing { it.sortedBy(selector) }

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated("$EAGER sorted.", ReplaceWith("asSeq().sorted(compareByDescending(selector))", AS_SEQ))
public inline fun <T, R : Comparable<R>> Pullable<out T>.sortedByDescending(crossinline selector: (T) -> R?): List<T> =
    closing { it.sortedByDescending(selector) }

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated("$EAGER sorted.", ReplaceWith("asSeq().sorted(reverseOrder())", AS_SEQ))
public fun <T : Comparable<T>> Pullable<out T>.sortedDescending(): List<T> = closing { it.sortedDescending() }

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated("$EAGER sorted.", ReplaceWith("sorted(comparator)"))
public fun <T> Seq<out T>.sortedWith(comparator: Comparator<in T>): List<T> = closing { it.sortedWith(comparator) }

/** @sample dev.funjvm.kotlin.samples.eagerOrdering */
@Deprecated("$EAGER sorted.", ReplaceWith("asSeq().sorted(comparator)", AS_SEQ))
public fun <T> Pullable<out T>.sortedWith(comparator: Comparator<in T>): List<T> = closing { it.sortedWith(comparator) }
