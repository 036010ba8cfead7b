package dev.funjvm.kotlin

import dev.funjvm.iter.Cursor
import dev.funjvm.iter.Pullable

// A Seq is an Iterable, and the standard library's extensions abandon their iterator when they stop early or fail. The
// files of this folder repeat those extensions on Pullable, signature for signature; FatesTest checks that none is left
// out. Their documentation is the standard library's.

/** Gives [read] an iterable that the standard library's extensions apply to, and closes the run that it starts. */
@PublishedApi
internal inline fun <T, R> Iterable<T>.closing(read: (Iterable<T>) -> R): R = OneRun(this).use(read)

/** Starts the run only when it is asked to, so that a call that reads nothing leaves a one-shot source unused. */
@PublishedApi
internal class OneRun<T>(private val source: Iterable<T>) :
    Iterable<T>,
    AutoCloseable {
    private var run: Cursor<T>? = null

    override fun iterator(): Iterator<T> =
        if (source is Pullable) source.pull().also { run = it } else source.iterator()

    override fun close() {
        run?.close()
    }

    override fun toString(): String = source.toString()
}

internal const val EAGER = "Runs the sequence at once, and may never return from an endless one. To stay lazy, use"
internal const val AS_SEQ = "dev.funjvm.kotlin.asSeq"
