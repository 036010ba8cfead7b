@file:OptIn(ExperimentalTypeInference::class)

package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq
import kotlin.experimental.ExperimentalTypeInference

// The standard library's mappings. They close the run, and point to the lazy call.

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated("$EAGER asSeq().map.", ReplaceWith("asSeq().map(transform)", AS_SEQ))
public inline fun <T, R> Pullable<out T>.map(transform: (T) -> R): List<R> = closing { it.map(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated("$EAGER asSeq().mapNotNull.", ReplaceWith("asSeq().mapNotNull(transform)", AS_SEQ))
public inline fun <T, R : Any> Pullable<out T>.mapNotNull(transform: (T) -> R?): List<R> =
    closing { it.mapNotNull(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated("$EAGER asSeq().mapIndexed.", ReplaceWith("asSeq().mapIndexed { i, e -> transform(i.toInt(), e) }", AS_SEQ))
public inline fun <T, R> Pullable<out T>.mapIndexed(transform: (index: Int, T) -> R): List<R> =
    closing { it.mapIndexed(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated("$EAGER mapIndexed.", ReplaceWith("mapIndexed { i, e -> transform(i.toInt(), e) }.filterNotNull()"))
public inline fun <T, R : Any> Seq<out T>.mapIndexedNotNull(transform: (index: Int, T) -> R?): List<R> =
    closing { it.mapIndexedNotNull(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated(
    "$EAGER mapIndexed.",
    ReplaceWith("asSeq().mapIndexed { i, e -> transform(i.toInt(), e) }.filterNotNull()", AS_SEQ),
)
public inline fun <T, R : Any> Pullable<out T>.mapIndexedNotNull(transform: (index: Int, T) -> R?): List<R> =
    closing { it.mapIndexedNotNull(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated("$EAGER asSeq().flatMap.", ReplaceWith("asSeq().flatMap(transform)", AS_SEQ))
public inline fun <T, R> Pullable<out T>.flatMap(transform: (T) -> Iterable<R>): List<R> =
    closing { it.flatMap(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated(
    "$EAGER flatMapSequence.",
    ReplaceWith("asSeq().flatMapSequence(transform)", AS_SEQ, "dev.funjvm.kotlin.flatMapSequence"),
)
@OverloadResolutionByLambdaReturnType
@JvmName("flatMapOfSequences")
public inline fun <T, R> Pullable<out T>.flatMap(transform: (T) -> Sequence<R>): List<R> =
    closing { it.flatMap(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated(
    "$EAGER asSeq().flatMapIndexed.",
    ReplaceWith("asSeq().flatMapIndexed { i, e -> transform(i.toInt(), e) }", AS_SEQ),
)
@OverloadResolutionByLambdaReturnType
public inline fun <T, R> Pullable<out T>.flatMapIndexed(transform: (index: Int, T) -> Iterable<R>): List<R> =
    closing { it.flatMapIndexed(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated(
    "$EAGER asSeq().flatMapIndexed.",
    ReplaceWith("asSeq().flatMapIndexed { i, e -> transform(i.toInt(), e).asIterable() }", AS_SEQ),
)
@OverloadResolutionByLambdaReturnType
@JvmName("flatMapIndexedSequence")
public inline fun <T, R> Pullable<out T>.flatMapIndexed(transform: (index: Int, T) -> Sequence<R>): List<R> =
    closing { it.flatMapIndexed(transform) }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated("$EAGER asSeq().withIndex.", ReplaceWith("asSeq().withIndex()", AS_SEQ))
public fun <T> Pullable<out T>.withIndex(): Iterable<IndexedValue<T>> = asSeq().withIndex()

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated("$EAGER asSeq().onEach.", ReplaceWith("asSeq().onEach(action)", AS_SEQ))
@CanIgnoreReturnValue
public inline fun <T, C : Pullable<out T>> C.onEach(action: (T) -> Unit): C = apply { closing { it.forEach(action) } }

/** @sample dev.funjvm.kotlin.samples.eagerMapping */
@Deprecated("$EAGER peekIndexed.", ReplaceWith("peekIndexed(action)", "dev.funjvm.kotlin.peekIndexed"))
@CanIgnoreReturnValue
public inline fun <T, C : Pullable<out T>> C.onEachIndexed(action: (index: Int, T) -> Unit): C =
    apply { closing { it.forEachIndexed(action) } }
