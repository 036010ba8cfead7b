@file:OptIn(ExperimentalContracts::class)

package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.mo.Either
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.contract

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
public open class EitherBlock<in L : Any> @PublishedApi internal constructor(private val block: Block<L>) {
    /**
     * Returns the right value, or ends the block with this `Left`. The exit runs `finally` clauses, but no
     * `catch (e: Exception)`, not even one that rolls back.
     *
     * @sample dev.funjvm.kotlin.samples.eitherBlock
     */
    @CanIgnoreReturnValue
    public fun <R : Any> Either<out L, R>.bind(): R {
        checkOpen()
        return getOrElse { raise(it) }
    }

    /**
     * Ends the block with a `Left` of [otherwise] unless [condition] holds, which the compiler then knows.
     *
     * @sample dev.funjvm.kotlin.samples.eitherBlockReceiver
     */
    public inline fun ensure(condition: Boolean, otherwise: () -> L) {
        contract { returns() implies condition }
        checkOpen()
        if (!condition) raise(otherwise())
    }

    /**
     * Returns [value], or ends the block with a `Left` of [otherwise] if it is null.
     *
     * @sample dev.funjvm.kotlin.samples.eitherEnsureNotNull
     */
    @CanIgnoreReturnValue
    public inline fun <T : Any> ensureNotNull(value: T?, otherwise: () -> L): T {
        contract { returns() implies (value != null) }
        ensure(value != null, otherwise)
        return value
    }

    /**
     * Ends the block with a `Left` of [left].
     *
     * @sample dev.funjvm.kotlin.samples.eitherRaise
     */
    public fun raise(left: L): Nothing {
        checkOpen()
        exit(left)
    }

    internal open fun exit(left: L): Nothing = block.exit(left)

    @PublishedApi
    internal fun checkOpen(): Unit = block.checkOpen()
}
