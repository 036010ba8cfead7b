package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.iter.Cursor
import dev.funjvm.iter.IntSeq
import dev.funjvm.iter.LongSeq
import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq
import dev.funjvm.iter.Seq2

/**
 * Returns a sequence of the given elements.
 *
 * @see dev.funjvm.iter.Seq.of
 * @sample dev.funjvm.kotlin.samples.seqOfElements
 */
public fun <T> seqOf(vararg elements: T): Seq<T> = elements.toList().asSeq()

/**
 * Returns a sequence that reads this iterable afresh on each run.
 *
 * @see dev.funjvm.iter.Seq.from
 * @sample dev.funjvm.kotlin.samples.iterableAsSeq
 */
public fun <T> Iterable<T>.asSeq(): Seq<T> = Seq.from(this)

/**
 * Returns a [Seq] that reads this [Sequence] lazily, afresh on each run.
 *
 * @sample dev.funjvm.kotlin.samples.sequenceAsSeq
 */
public fun <T> Sequence<T>.asSeq(): Seq<T> = asIterable().asSeq()

/**
 * Returns the entries of this map as a sequence of pairs.
 *
 * @see dev.funjvm.iter.Seq2.from
 * @sample dev.funjvm.kotlin.samples.mapAsSeq2
 */
public fun <K, V> Map<K, V>.asSeq2(): Seq2<K, V> = Seq2.from(this)

/**
 * Returns the numbers of this range as a sequence that does not box them.
 *
 * @see dev.funjvm.iter.IntSeq.range
 * @see dev.funjvm.iter.IntSeq.rangeClosed
 * @sample dev.funjvm.kotlin.samples.rangeAsIntSeq
 */
public fun IntProgression.asIntSeq(): IntSeq = IntSeq.rangeClosed(first, last, step)

/**
 * Returns the numbers of this range as a sequence that does not box them.
 *
 * @see dev.funjvm.iter.LongSeq.range
 * @see dev.funjvm.iter.LongSeq.rangeClosed
 * @sample dev.funjvm.kotlin.samples.rangeAsLongSeq
 */
public fun LongProgression.asLongSeq(): LongSeq = LongSeq.rangeClosed(first, last, step)

/**
 * Gives [block] one run as a [Sequence], and closes the run however the block ends. The sequence can be iterated once,
 * and only inside the block.
 *
 * The standard library's `asSequence()` also works on a [Seq], lazily, but a [Sequence] cannot say that it has stopped
 * early, so it cannot promise to close anything.
 *
 * @see dev.funjvm.iter.Seq.pull
 * @sample dev.funjvm.kotlin.samples.useSequenceCloses
 */
@CanIgnoreReturnValue
public inline fun <T, R> Seq<T>.useSequence(block: (Sequence<T>) -> R): R =
    ScopedIterator(pull()).use { block(it.asSequence()) }

/**
 * Calls [action] on each element, and closes the run however that ends. The action may suspend, or return from its
 * caller. Kotlin's own `forEach`, which it prefers even to the member, leaves the run open on a failure or a return.
 *
 * @see dev.funjvm.iter.Seq.forEach
 * @sample dev.funjvm.kotlin.samples.useEachCloses
 */
public inline fun <T> Pullable<T>.useEach(action: (T) -> Unit): Unit = closing { it.forEach(action) }

/** A closed cursor only looks empty; this one fails, so that a sequence that escaped its block is noticed. */
@PublishedApi
internal class ScopedIterator<T>(private val cursor: Cursor<T>) :
    Iterator<T>,
    AutoCloseable {
    private var closed = false

    override fun hasNext(): Boolean = openCursor().hasNext()

    override fun next(): T = openCursor().next()

    override fun close() {
        closed = true
        cursor.close()
    }

    private fun openCursor(): Cursor<T> {
        check(!closed) { "the sequence was read after useSequence ended; call toList() inside the block" }
        return cursor
    }
}
