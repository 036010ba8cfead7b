package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq

// The standard library's ways to fill a map, which close the run however they end.

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
public fun <K, V> Pullable<out Pair<K, V>>.toMap(): Map<K, V> = closing { it.toMap() }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
@CanIgnoreReturnValue
public fun <K, V, M : MutableMap<in K, in V>> Pullable<out Pair<K, V>>.toMap(destination: M): M =
    closing { it.toMap(destination) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
public inline fun <T, K, V> Pullable<out T>.associate(transform: (T) -> Pair<K, V>): Map<K, V> =
    closing { it.associate(transform) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
@CanIgnoreReturnValue
public inline fun <T, K, V, M : MutableMap<in K, in V>> Pullable<out T>.associateTo(
    destination: M,
    transform: (T) -> Pair<K, V>,
): M = closing { it.associateTo(destination, transform) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
public inline fun <T, K> Pullable<out T>.associateBy(keySelector: (T) -> K): Map<K, T> =
    closing { it.associateBy(keySelector) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
public inline fun <T, K, V> Pullable<out T>.associateBy(keySelector: (T) -> K, valueTransform: (T) -> V): Map<K, V> =
    closing { it.associateBy(keySelector, valueTransform) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
@CanIgnoreReturnValue
public inline fun <T, K, M : MutableMap<in K, in T>> Pullable<out T>.associateByTo(
    destination: M,
    keySelector: (T) -> K,
): M = closing { it.associateByTo(destination, keySelector) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
@CanIgnoreReturnValue
public inline fun <T, K, V, M : MutableMap<in K, in V>> Pullable<out T>.associateByTo(
    destination: M,
    keySelector: (T) -> K,
    valueTransform: (T) -> V,
): M = closing { it.associateByTo(destination, keySelector, valueTransform) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
public inline fun <K, V> Pullable<out K>.associateWith(valueSelector: (K) -> V): Map<K, V> =
    closing { it.associateWith(valueSelector) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
@CanIgnoreReturnValue
public inline fun <K, V, M : MutableMap<in K, in V>> Pullable<out K>.associateWithTo(
    destination: M,
    valueSelector: (K) -> V,
): M = closing { it.associateWithTo(destination, valueSelector) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
public inline fun <T, K> Pullable<out T>.groupBy(keySelector: (T) -> K): Map<K, List<T>> =
    closing { it.groupBy(keySelector) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
public inline fun <T, K, V> Pullable<out T>.groupBy(keySelector: (T) -> K, valueTransform: (T) -> V): Map<K, List<V>> =
    closing { it.groupBy(keySelector, valueTransform) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
@CanIgnoreReturnValue
public inline fun <T, K, M : MutableMap<in K, MutableList<T>>> Pullable<out T>.groupByTo(
    destination: M,
    keySelector: (T) -> K,
): M = closing { it.groupByTo(destination, keySelector) }

/** @sample dev.funjvm.kotlin.samples.closingAssociating */
@CanIgnoreReturnValue
public inline fun <T, K, V, M : MutableMap<in K, MutableList<V>>> Pullable<out T>.groupByTo(
    destination: M,
    keySelector: (T) -> K,
    valueTransform: (T) -> V,
): M = closing { it.groupByTo(destination, keySelector, valueTransform) }

/**
 * As on an [Iterable], and a failure of [keySelector] closes the run. One of the operation that is then given to
 * `fold`, `reduce` or `aggregate` cannot: if that may fail, group inside [useSequence].
 *
 * @sample dev.funjvm.kotlin.samples.closingGrouping
 */
public fun <T, K> Pullable<out T>.groupingBy(keySelector: (T) -> K): Grouping<T, K> = KeyedRuns(asSeq(), keySelector)

/** Finds each key inside the run, which closes itself if that fails, and remembers it for [keyOf]. */
private class KeyedRuns<T, K>(private val source: Seq<T>, private val keySelector: (T) -> K) : Grouping<T, K> {
    private var latest: Pair<T, K>? = null

    override fun sourceIterator(): Iterator<T> = source.peek { latest = it to keySelector(it) }.iterator()

    override fun keyOf(element: T): K =
        latest.let { if (it != null && it.first === element) it.second else keySelector(element) }
}
