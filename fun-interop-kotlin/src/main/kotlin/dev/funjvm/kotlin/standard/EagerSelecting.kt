package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq2
import dev.funjvm.mo.Tuple2

// The standard library's filters. They close the run, and point to the lazy call.

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER a Long count.", ReplaceWith("take(n.toLong())"))
public fun <K, V> Seq2<K, V>.take(n: Int): List<Tuple2<K, V>> = closing { it.take(n) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().takeWhile.", ReplaceWith("asSeq().takeWhile(predicate)", AS_SEQ))
public inline fun <T> Pullable<out T>.takeWhile(predicate: (T) -> Boolean): List<T> =
    closing { it.takeWhile(predicate) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER a Long count.", ReplaceWith("drop(n.toLong())"))
public fun <K, V> Seq2<K, V>.drop(n: Int): List<Tuple2<K, V>> = closing { it.drop(n) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().dropWhile.", ReplaceWith("asSeq().dropWhile(predicate)", AS_SEQ))
public inline fun <T> Pullable<out T>.dropWhile(predicate: (T) -> Boolean): List<T> =
    closing { it.dropWhile(predicate) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().filter.", ReplaceWith("asSeq().filter(predicate)", AS_SEQ))
public inline fun <T> Pullable<out T>.filter(predicate: (T) -> Boolean): List<T> = closing { it.filter(predicate) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().filterNot.", ReplaceWith("asSeq().filterNot(predicate)", AS_SEQ))
public inline fun <T> Pullable<out T>.filterNot(predicate: (T) -> Boolean): List<T> =
    closing { it.filterNot(predicate) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().filterNotNull.", ReplaceWith("asSeq().filterNotNull()", AS_SEQ))
public fun <T : Any> Pullable<out T?>.filterNotNull(): List<T> = closing { it.filterNotNull() }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated(
    "$EAGER asSeq().filterIndexed.",
    ReplaceWith("asSeq().filterIndexed { i, e -> predicate(i.toInt(), e) }", AS_SEQ),
)
public inline fun <T> Pullable<out T>.filterIndexed(predicate: (index: Int, T) -> Boolean): List<T> =
    closing { it.filterIndexed(predicate) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().filterIsInstance.", ReplaceWith("asSeq().filterIsInstance<R>()", AS_SEQ))
public inline fun <reified R> Pullable<*>.filterIsInstance(): List<R> = closing { it.filterIsInstance<R>() }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().filterIsInstance.", ReplaceWith("asSeq().filterIsInstance(klass)", AS_SEQ))
public fun <R> Pullable<*>.filterIsInstance(klass: Class<R>): List<R> = closing { it.filterIsInstance(klass) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().distinct.", ReplaceWith("asSeq().distinct()", AS_SEQ))
public fun <T> Pullable<out T>.distinct(): List<T> = closing { it.distinct() }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER asSeq().distinctBy.", ReplaceWith("asSeq().distinctBy(selector)", AS_SEQ))
public inline fun <T, K> Pullable<out T>.distinctBy(selector: (T) -> K): List<T> = closing { it.distinctBy(selector) }

/** @sample dev.funjvm.kotlin.samples.eagerSelecting */
@Deprecated("$EAGER map.", ReplaceWith("asSeq().map { requireNotNull(it) }", AS_SEQ))
@Suppress("UNCHECKED_CAST", "RETURN_VALUE_NOT_USED_COERCION") // The run only shows that there is no null.
@CanIgnoreReturnValue
public fun <T : Any> Pullable<out T?>.requireNoNulls(): Iterable<T> =
    apply { closing { it.requireNoNulls() } } as Iterable<T>
