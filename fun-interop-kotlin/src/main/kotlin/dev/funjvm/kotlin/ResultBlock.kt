package dev.funjvm.kotlin

import dev.funjvm.mo.Result

/**
 * Runs [body], in which `bind()` unwraps a result or ends the block with its `Err`. An exception from the body is an
 * `Err` too. The block is inline, so it may suspend wherever its caller may.
 *
 * Unlike `runCatching`, it lets a coroutine's cancellation and any [Error] through. A captured interrupt leaves the
 * thread's flag set.
 *
 * @see dev.funjvm.mo.Result.block
 * @see dev.funjvm.mo.Result.of
 * @sample dev.funjvm.kotlin.samples.resultBlock
 */
public inline fun <T> result(body: ResultBlock.() -> T): Result<T> {
    val block = Block<Exception>()
    return block.run({ Result.err(it) }) { catching { ResultBlock(block).body() }.also { block.keepWithFailure(it) } }
}

/**
 * The receiver of a [result] block. Using it after the block has ended throws [IllegalStateException].
 *
 * @sample dev.funjvm.kotlin.samples.resultBlockReceiver
 */
public class ResultBlock @PublishedApi internal constructor(private val block: Block<Exception>) {
    /**
     * Returns the value, or ends the block with this `Err`.
     *
     * @sample dev.funjvm.kotlin.samples.resultBlock
     */
    public fun <T> Result<T>.bind(): T {
        block.checkOpen()
        return orElseGet { block.exit(it) }
    }

    /**
     * Ends the block with an `Err` of [otherwise] unless [condition] holds.
     *
     * @sample dev.funjvm.kotlin.samples.resultBlockReceiver
     */
    public fun ensure(condition: Boolean, otherwise: () -> Exception) {
        block.checkOpen()
        if (!condition) block.exit(otherwise())
    }
}

/** Keeps an exception that was thrown after the block had already failed, by a `finally` for instance. */
@PublishedApi
internal fun Block<Exception>.keepWithFailure(outcome: Result<*>) {
    if (outcome is Result.Err) failure?.addSuppressed(outcome.exception())
}
