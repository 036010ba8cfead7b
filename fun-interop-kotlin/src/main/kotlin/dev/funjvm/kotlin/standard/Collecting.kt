@file:OptIn(ExperimentalTypeInference::class)

package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.iter.Pullable
import java.util.SortedSet
import kotlin.experimental.ExperimentalTypeInference

// The standard library's ways to fill a collection, which close the run however they end.

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public fun <T, C : MutableCollection<in T>> Pullable<out T>.toCollection(destination: C): C =
    closing { it.toCollection(destination) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
public fun <T> Pullable<out T>.toMutableList(): MutableList<T> = closing { it.toMutableList() }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
public fun <T> Pullable<out T>.toSet(): Set<T> = closing { it.toSet() }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
public fun <T> Pullable<out T>.toHashSet(): HashSet<T> = closing { it.toHashSet() }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
public fun <T> Pullable<out T>.toMutableSet(): MutableSet<T> = closing { it.toMutableSet() }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
public fun <T : Comparable<T>> Pullable<out T>.toSortedSet(): SortedSet<T> = closing { it.toSortedSet() }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
public fun <T> Pullable<out T>.toSortedSet(comparator: Comparator<in T>): SortedSet<T> =
    closing { it.toSortedSet(comparator) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
public inline fun <T> Pullable<out T>.partition(predicate: (T) -> Boolean): Pair<List<T>, List<T>> =
    closing { it.partition(predicate) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
public fun <T, R> Pullable<out Pair<T, R>>.unzip(): Pair<List<T>, List<R>> = closing { it.unzip() }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <T, C : MutableCollection<in T>> Pullable<out T>.filterTo(
    destination: C,
    predicate: (T) -> Boolean,
): C = closing { it.filterTo(destination, predicate) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <T, C : MutableCollection<in T>> Pullable<out T>.filterNotTo(
    destination: C,
    predicate: (T) -> Boolean,
): C = closing { it.filterNotTo(destination, predicate) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public fun <C : MutableCollection<in T>, T : Any> Pullable<out T?>.filterNotNullTo(destination: C): C =
    closing { it.filterNotNullTo(destination) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <T, C : MutableCollection<in T>> Pullable<out T>.filterIndexedTo(
    destination: C,
    predicate: (index: Int, T) -> Boolean,
): C = closing { it.filterIndexedTo(destination, predicate) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <reified R, C : MutableCollection<in R>> Pullable<*>.filterIsInstanceTo(destination: C): C =
    closing { it.filterIsInstanceTo<R, C>(destination) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public fun <C : MutableCollection<in R>, R> Pullable<*>.filterIsInstanceTo(destination: C, klass: Class<R>): C =
    closing { it.filterIsInstanceTo(destination, klass) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <T, R, C : MutableCollection<in R>> Pullable<out T>.mapTo(destination: C, transform: (T) -> R): C =
    closing { it.mapTo(destination, transform) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <T, R : Any, C : MutableCollection<in R>> Pullable<out T>.mapNotNullTo(
    destination: C,
    transform: (T) -> R?,
): C = closing { it.mapNotNullTo(destination, transform) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <T, R, C : MutableCollection<in R>> Pullable<out T>.mapIndexedTo(
    destination: C,
    transform: (index: Int, T) -> R,
): C = closing { it.mapIndexedTo(destination, transform) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <T, R : Any, C : MutableCollection<in R>> Pullable<out T>.mapIndexedNotNullTo(
    destination: C,
    transform: (index: Int, T) -> R?,
): C = closing { it.mapIndexedNotNullTo(destination, transform) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@CanIgnoreReturnValue
public inline fun <T, R, C : MutableCollection<in R>> Pullable<out T>.flatMapTo(
    destination: C,
    transform: (T) -> Iterable<R>,
): C = closing { it.flatMapTo(destination, transform) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@OverloadResolutionByLambdaReturnType
@JvmName("flatMapSequenceTo")
@CanIgnoreReturnValue
public inline fun <T, R, C : MutableCollection<in R>> Pullable<out T>.flatMapTo(
    destination: C,
    transform: (T) -> Sequence<R>,
): C = closing { it.flatMapTo(destination, transform) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@OverloadResolutionByLambdaReturnType
@CanIgnoreReturnValue
public inline fun <T, R, C : MutableCollection<in R>> Pullable<out T>.flatMapIndexedTo(
    destination: C,
    transform: (index: Int, T) -> Iterable<R>,
): C = closing { it.flatMapIndexedTo(destination, transform) }

/** @sample dev.funjvm.kotlin.samples.closingCollecting */
@OverloadResolutionByLambdaReturnType
@JvmName("flatMapIndexedSequenceTo")
@CanIgnoreReturnValue
public inline fun <T, R, C : MutableCollection<in R>> Pullable<out T>.flatMapIndexedTo(
    destination: C,
    transform: (index: Int, T) -> Sequence<R>,
): C = closing { it.flatMapIndexedTo(destination, transform) }
