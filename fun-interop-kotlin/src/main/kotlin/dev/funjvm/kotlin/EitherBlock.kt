package dev.funjvm.kotlin

import dev.funjvm.mo.Either

/**
 * Runs [body], in which `bind()` unwraps a `Right` or ends the block with the `Left`. Exceptions propagate. The block
 * is inline, so it may suspend wherever its caller may.
 *
 * @see dev.funjvm.mo.Either.block
 * @sample dev.funjvm.kotlin.samples.eitherBlock
 */
public inline fun <L : Any, R : Any> either(body: EitherBlock<L>.() -> R): Either<L, R> {
    val block = Block<L>()
    return block.run({ Either.left(it) }) { Either.right(EitherBlock(block).body()) }
}

/**
 * The receiver of an [either] block. Using it after the block has ended throws [IllegalStateException].
 *
 * @sample dev.funjvm.kotlin.samples.eitherBlockReceiver
 */
public class EitherBlock<in L : Any> @PublishedApi internal constructor(private val block: Block<L>) {
    /**
     * Returns the right value, or ends the block with this `Left`.
     *
     * @sample dev.funjvm.kotlin.samples.eitherBlock
     */
    public fun <R : Any> Either<out L, R>.bind(): R {
        block.checkOpen()
        return orElseGet { block.exit(it) }
    }

    /**
     * Ends the block with a `Left` of [otherwise] unless [condition] holds.
     *
     * @sample dev.funjvm.kotlin.samples.eitherBlockReceiver
     */
    public fun ensure(condition: Boolean, otherwise: () -> L) {
        block.checkOpen()
        if (!condition) block.exit(otherwise())
    }
}
