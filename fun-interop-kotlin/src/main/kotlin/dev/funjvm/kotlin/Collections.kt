package dev.funjvm.kotlin

import dev.funjvm.lo.Find
import dev.funjvm.lo.Lists
import dev.funjvm.lo.Maps
import dev.funjvm.lo.Numbers
import dev.funjvm.lo.Sets

/**
 * Returns the elements that occur exactly once.
 *
 * @see dev.funjvm.lo.Find.uniques
 * @sample dev.funjvm.kotlin.samples.uniques
 */
public fun <T> Iterable<T>.uniques(): List<T> = Find.uniques(this)

/**
 * Returns the elements whose [key] occurs exactly once.
 *
 * @see dev.funjvm.lo.Find.uniquesBy
 * @sample dev.funjvm.kotlin.samples.uniquesBy
 */
public fun <T> Iterable<T>.uniquesBy(key: (T) -> Any?): List<T> = Find.uniquesBy(this, key)

/**
 * Returns, once each, the elements that occur more than once.
 *
 * @see dev.funjvm.lo.Find.duplicates
 * @sample dev.funjvm.kotlin.samples.duplicates
 */
public fun <T> Iterable<T>.duplicates(): List<T> = Find.duplicates(this)

/**
 * Returns one element for each [key] that occurs more than once.
 *
 * @see dev.funjvm.lo.Find.duplicatesBy
 * @sample dev.funjvm.kotlin.samples.duplicatesBy
 */
public fun <T> Iterable<T>.duplicatesBy(key: (T) -> Any?): List<T> = Find.duplicatesBy(this, key)

/**
 * Returns the elements that occur most often.
 *
 * @see dev.funjvm.lo.Numbers.mode
 * @sample dev.funjvm.kotlin.samples.mode
 */
public fun <T> Iterable<T>.mode(): List<T> = Numbers.mode(this)

/**
 * Tells whether [other] has the same elements, each as often, in any order.
 *
 * @see dev.funjvm.lo.Sets.sameElements
 * @sample dev.funjvm.kotlin.samples.sameElements
 */
public fun <T> Iterable<T>.sameElements(other: Iterable<T>): Boolean = Sets.sameElements(this, other)

/**
 * Tells whether any of [values] is among the elements.
 *
 * @see dev.funjvm.lo.Sets.containsAny
 * @sample dev.funjvm.kotlin.samples.containsAny
 */
public fun <T> Iterable<T>.containsAny(values: Iterable<T>): Boolean = Sets.containsAny(this, values)

/**
 * Tells whether the first elements are those of [prefix].
 *
 * @see dev.funjvm.lo.Find.startsWith
 * @sample dev.funjvm.kotlin.samples.startsWith
 */
public fun <T> Iterable<T>.startsWith(prefix: Iterable<T>): Boolean = Find.startsWith(this, prefix)

/**
 * Tells whether the last elements are those of [suffix].
 *
 * @see dev.funjvm.lo.Find.endsWith
 * @sample dev.funjvm.kotlin.samples.endsWith
 */
public fun <T> Iterable<T>.endsWith(suffix: Iterable<T>): Boolean = Find.endsWith(this, suffix)

/**
 * Returns what comes before and after the first [separator], or null if there is none.
 *
 * @see dev.funjvm.lo.Lists.cut
 * @sample dev.funjvm.kotlin.samples.cut
 */
public fun <T> Iterable<T>.cut(separator: Iterable<T>): Pair<List<T>, List<T>>? =
    Lists.cut(this, separator).orNull()?.toPair()

/**
 * Returns the elements with [inserted] put in at [index]; a negative index counts from the end.
 *
 * @see dev.funjvm.lo.Lists.splice
 * @sample dev.funjvm.kotlin.samples.splice
 */
public fun <T> Iterable<T>.splice(index: Int, inserted: Iterable<T>): List<T> = Lists.splice(this, index, inserted)

/**
 * Returns the entries whose key is among [keys].
 *
 * @see dev.funjvm.lo.Maps.pick
 * @sample dev.funjvm.kotlin.samples.pick
 */
public fun <K, V> Map<K, V>.pick(keys: Iterable<K>): Map<K, V> = Maps.pick(this, keys)

/**
 * Returns a map from each value to its key.
 *
 * @see dev.funjvm.lo.Maps.invert
 * @sample dev.funjvm.kotlin.samples.invert
 */
public fun <K, V> Map<K, V>.invert(): Map<V, K> = Maps.invert(this)

/**
 * Returns the entries of both maps; where both have a key, [resolver] combines this map's value with the other's.
 *
 * @see dev.funjvm.lo.Maps.merge
 * @sample dev.funjvm.kotlin.samples.mergeWith
 */
public fun <K, V> Map<K, V>.mergeWith(other: Map<K, V>, resolver: (V, V) -> V): Map<K, V> =
    Maps.merge(listOf(this, other), resolver)
