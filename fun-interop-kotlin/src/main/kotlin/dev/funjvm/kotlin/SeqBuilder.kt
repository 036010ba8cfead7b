package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import kotlin.coroutines.RestrictsSuspension

/**
 * Returns the elements that [block] yields. Each run starts the block anew, on the caller's thread, even when the
 * sequence is pulled or zipped.
 *
 * Unlike the standard `sequence { }`, a run that stops early unwinds the block, so its `finally` and `use` blocks run.
 * The unwinding is an [Error] thrown by `yield`: do not catch it.
 *
 * @see dev.funjvm.iter.Seq.produce
 * @sample dev.funjvm.kotlin.samples.seqBuilder
 */
public fun <T> seq(block: suspend SeqScope<T>.() -> Unit): Seq<T> = Generators(block).seq

/**
 * The receiver of a [seq] block.
 *
 * @sample dev.funjvm.kotlin.samples.seqScope
 */
@RestrictsSuspension
public sealed class SeqScope<in T> {
    /**
     * Hands over [element], and suspends until the next one is wanted.
     *
     * @throws IllegalStateException if the run has already stopped, as it has in a `finally` block on early stop
     * @sample dev.funjvm.kotlin.samples.seqYield
     */
    public abstract suspend fun yield(element: T)

    /**
     * Yields each of [elements], lazily. If they are a [Seq], its run is closed on early stop too. What another [seq]
     * block returned takes no stack here and no time for each level, so a block may call itself to any depth.
     *
     * @sample dev.funjvm.kotlin.samples.seqYieldAll
     */
    public suspend fun yieldAll(elements: Iterable<T>) {
        val iterator = elements.iterator()
        (iterator as? AutoCloseable).use {
            val block = Generators.blockOf(elements, iterator)
            if (block != null) return call(block)
            for (element in iterator) yield(element)
        }
    }

    /**
     * Yields each of [elements], lazily.
     *
     * @sample dev.funjvm.kotlin.samples.seqYieldAllOfSequence
     */
    public suspend fun yieldAll(elements: Sequence<T>): Unit = yieldAll(elements.asIterable())

    /** Lets [block] yield in this one's place, and throws what it threw. A [Generator] does so without nesting. */
    internal open suspend fun call(block: SeqBlock<T>) = block()
}
