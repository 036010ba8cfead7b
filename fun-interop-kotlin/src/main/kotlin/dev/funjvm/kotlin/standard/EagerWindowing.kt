package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq

// The standard library's windows. They close the run, and point to the lazy call.

/** @sample dev.funjvm.kotlin.samples.eagerWindowing */
@Deprecated("$EAGER chunk.", ReplaceWith("chunk(size)"))
public fun <T> Seq<out T>.chunked(size: Int): List<List<T>> = closing { it.chunked(size) }

/** @sample dev.funjvm.kotlin.samples.eagerWindowing */
@Deprecated("$EAGER chunk.", ReplaceWith("asSeq().chunk(size)", AS_SEQ))
public fun <T> Pullable<out T>.chunked(size: Int): List<List<T>> = closing { it.chunked(size) }

/** @sample dev.funjvm.kotlin.samples.eagerWindowing */
@Deprecated("$EAGER chunk.", ReplaceWith("asSeq().chunk(size).map(transform)", AS_SEQ))
public fun <T, R> Pullable<out T>.chunked(size: Int, transform: (List<T>) -> R): List<R> =
    closing { it.chunked(size, transform) }

/** @sample dev.funjvm.kotlin.samples.eagerWindowing */
@Deprecated("$EAGER window.", ReplaceWith("window(size, step, partialWindows)", "dev.funjvm.kotlin.window"))
public fun <T> Pullable<out T>.windowed(size: Int, step: Int = 1, partialWindows: Boolean = false): List<List<T>> =
    closing { it.windowed(size, step, partialWindows) }

/** @sample dev.funjvm.kotlin.samples.eagerWindowing */
@Deprecated(
    "$EAGER window.",
    ReplaceWith("window(size, step, partialWindows).map(transform)", "dev.funjvm.kotlin.window"),
)
public fun <T, R> Pullable<out T>.windowed(
    size: Int,
    step: Int = 1,
    partialWindows: Boolean = false,
    transform: (List<T>) -> R,
): List<R> = closing { it.windowed(size, step, partialWindows, transform) }

/** @sample dev.funjvm.kotlin.samples.eagerWindowing */
@Deprecated("$EAGER asSeq().zipWithNext.", ReplaceWith("asSeq().zipWithNext()", AS_SEQ))
public fun <T> Pullable<out T>.zipWithNext(): List<Pair<T, T>> = closing { it.zipWithNext() }

/** @sample dev.funjvm.kotlin.samples.eagerWindowing */
@Deprecated("$EAGER asSeq().zipWithNext.", ReplaceWith("asSeq().zipWithNext(transform)", AS_SEQ))
public inline fun <T, R> Pullable<out T>.zipWithNext(transform: (a: T, b: T) -> R): List<R> =
    closing { it.zipWithNext(transform) }
