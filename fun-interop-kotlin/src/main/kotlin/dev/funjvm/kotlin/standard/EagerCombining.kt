package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq2
import dev.funjvm.mo.Tuple2

// The standard library's combinations of two iterables. They close the run, and point to the lazy call.
// + and - are for Seq2 alone: on a Seq they would make the lazy operators ambiguous.

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().zip.", ReplaceWith("asSeq().zip(other.asList())", AS_SEQ))
public infix fun <T, R> Pullable<out T>.zip(other: Array<out R>): List<Pair<T, R>> = closing { it.zip(other) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().zip.", ReplaceWith("asSeq().zip(other.asList(), transform)", AS_SEQ))
public inline fun <T, R, V> Pullable<out T>.zip(other: Array<out R>, transform: (a: T, b: R) -> V): List<V> =
    closing { it.zip(other, transform) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().zip.", ReplaceWith("asSeq().zip(other)", AS_SEQ))
public infix fun <T, R> Pullable<out T>.zip(other: Iterable<R>): List<Pair<T, R>> =
    closing { own -> other.closing { own.zip(it) } }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().zip.", ReplaceWith("asSeq().zip(other, transform)", AS_SEQ))
public inline fun <T, R, V> Pullable<out T>.zip(other: Iterable<R>, transform: (a: T, b: R) -> V): List<V> =
    closing { own -> other.closing { own.zip(it, transform) } }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER concat.", ReplaceWith("concat(listOf(element))"))
public operator fun <K, V> Seq2<K, V>.plus(element: Tuple2<K, V>): List<Tuple2<K, V>> = closing { it.plus(element) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER concat.", ReplaceWith("concat(elements.asIterable())"))
public operator fun <K, V> Seq2<K, V>.plus(elements: Array<out Tuple2<K, V>>): List<Tuple2<K, V>> =
    closing { it.plus(elements) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER concat.", ReplaceWith("concat(elements)"))
public operator fun <K, V> Seq2<K, V>.plus(elements: Iterable<Tuple2<K, V>>): List<Tuple2<K, V>> =
    closing { it.plus(elements) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER concat.", ReplaceWith("concat(elements.asIterable())"))
public operator fun <K, V> Seq2<K, V>.plus(elements: Sequence<Tuple2<K, V>>): List<Tuple2<K, V>> =
    closing { it.plus(elements) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER append.", ReplaceWith("asSeq().append(element)", AS_SEQ))
public fun <T> Pullable<out T>.plusElement(element: T): List<T> = closing { it.plusElement(element) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().minus.", ReplaceWith("asSeq().minus(element)", AS_SEQ))
public operator fun <K, V> Seq2<K, V>.minus(element: Tuple2<K, V>): List<Tuple2<K, V>> = closing { it.minus(element) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().minus.", ReplaceWith("asSeq().minus(elements.asIterable())", AS_SEQ))
public operator fun <K, V> Seq2<K, V>.minus(elements: Array<out Tuple2<K, V>>): List<Tuple2<K, V>> =
    closing { it.minus(elements) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().minus.", ReplaceWith("asSeq().minus(elements)", AS_SEQ))
public operator fun <K, V> Seq2<K, V>.minus(elements: Iterable<Tuple2<K, V>>): List<Tuple2<K, V>> =
    closing { it.minus(elements) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().minus.", ReplaceWith("asSeq().minus(elements.asIterable())", AS_SEQ))
public operator fun <K, V> Seq2<K, V>.minus(elements: Sequence<Tuple2<K, V>>): List<Tuple2<K, V>> =
    closing { it.minus(elements) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER minus.", ReplaceWith("asSeq().minus(element)", AS_SEQ, "dev.funjvm.kotlin.minus"))
public fun <T> Pullable<out T>.minusElement(element: T): List<T> = closing { it.minusElement(element) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().union.", ReplaceWith("asSeq().union(other)", AS_SEQ))
public infix fun <T> Pullable<out T>.union(other: Iterable<T>): Set<T> = closing { it.union(other) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER asSeq().intersect.", ReplaceWith("asSeq().intersect(other)", AS_SEQ))
public infix fun <T> Pullable<out T>.intersect(other: Iterable<T>): Set<T> = closing { it.intersect(other) }

/** @sample dev.funjvm.kotlin.samples.eagerCombining */
@Deprecated("$EAGER difference.", ReplaceWith("asSeq().difference(other)", AS_SEQ))
public infix fun <T> Pullable<out T>.subtract(other: Iterable<T>): Set<T> = closing { it.subtract(other) }
