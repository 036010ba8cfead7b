@file:JvmMultifileClass
@file:JvmName("SeqExtensionsKt")

package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq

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
