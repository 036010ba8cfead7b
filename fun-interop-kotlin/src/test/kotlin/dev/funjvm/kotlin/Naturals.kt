package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import java.util.concurrent.atomic.AtomicInteger

/** An endless source that counts what is drawn from it and how often it is closed. */
class Naturals(private val closeFailure: Exception? = null) {
    val drawn = AtomicInteger()
    val closed = AtomicInteger()

    val seq: Seq<Int> = Seq.using({ }, { Seq.iterate(0) { it + 1 }.peek { drawn.incrementAndGet() } }) {
        closed.incrementAndGet()
        closeFailure?.let { throw it }
    }
}

fun failingToClose(failure: Exception) = AutoCloseable { throw failure }
