@file:OptIn(ExperimentalContracts::class)

package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.mo.Option
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.contract

/**
 * Runs [body], in which `bind()` unwraps an option or ends the block with `None`. A null result is `None` too. The
 * block is inline, so it may suspend wherever its caller may.
 *
 * @see dev.funjvm.mo.Option.block
 * @sample dev.funjvm.kotlin.samples.optionBlock
 */
public inline fun <T : Any> option(body: OptionBlock.() -> T?): Option<T> {
    val block = Block<Unit>()
    return block.run({ Option.none() }) { OptionBlock(block).body().toOption() }
}

/**
 * The receiver of an [option] block. Using it after the block has ended throws [IllegalStateException].
 *
 * @sample dev.funjvm.kotlin.samples.optionBlockReceiver
 */
public class OptionBlock @PublishedApi internal constructor(private val block: Block<Unit>) {
    /**
     * Returns the value, or ends the block with `None`. The exit runs `finally` clauses, but no `catch (e: Exception)`,
     * not even one that rolls back.
     *
     * @sample dev.funjvm.kotlin.samples.optionBlock
     */
    @CanIgnoreReturnValue
    public fun <T : Any> Option<T>.bind(): T = ensureNotNull(orNull())

    /**
     * Ends the block with `None` unless [condition] holds, which the compiler then knows.
     *
     * @sample dev.funjvm.kotlin.samples.optionEnsure
     */
    public fun ensure(condition: Boolean) {
        contract { returns() implies condition }
        block.checkOpen()
        if (!condition) raise()
    }

    /**
     * Returns [value], or ends the block with `None` if it is null.
     *
     * @sample dev.funjvm.kotlin.samples.optionEnsureNotNull
     */
    @CanIgnoreReturnValue
    public fun <T : Any> ensureNotNull(value: T?): T {
        contract { returns() implies (value != null) }
        ensure(value != null)
        return value
    }

    /**
     * Ends the block with `None`.
     *
     * @sample dev.funjvm.kotlin.samples.optionRaise
     */
    public fun raise(): Nothing {
        block.checkOpen()
        block.exit(Unit)
    }
}
