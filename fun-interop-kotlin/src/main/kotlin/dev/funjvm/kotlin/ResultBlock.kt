@file:OptIn(ExperimentalContracts::class)

package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Failures
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.contract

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
     * Returns the value, or ends the block with this `Err`. The exit runs `finally` clauses, but no
     * `catch (e: Exception)`, not even one that rolls back.
     *
     * @sample dev.funjvm.kotlin.samples.resultBlock
     */
    @CanIgnoreReturnValue
    public fun <T> Result<T>.bind(): T {
        checkOpen()
        return getOrElse { raise(it) }
    }

    /**
     * Ends the block with an `Err` of [otherwise] unless [condition] holds, which the compiler then knows.
     *
     * @sample dev.funjvm.kotlin.samples.resultBlockReceiver
     */
    public inline fun ensure(condition: Boolean, otherwise: () -> Exception) {
        contract { returns() implies condition }
        checkOpen()
        if (!condition) raise(otherwise())
    }

    /**
     * Returns [value], or ends the block with an `Err` of [otherwise] if it is null.
     *
     * @sample dev.funjvm.kotlin.samples.resultEnsureNotNull
     */
    @CanIgnoreReturnValue
    public inline fun <T : Any> ensureNotNull(value: T?, otherwise: () -> Exception): T {
        contract { returns() implies (value != null) }
        ensure(value != null, otherwise)
        return value
    }

    /**
     * Ends the block with an `Err` of [failure].
     *
     * @sample dev.funjvm.kotlin.samples.resultRaise
     */
    public fun raise(failure: Exception): Nothing {
        checkOpen()
        block.exit(failure)
    }

    @PublishedApi
    internal fun checkOpen(): Unit = block.checkOpen()
}

/** Keeps an exception that was thrown after the block had already failed, by a `finally` for instance. */
@PublishedApi
internal fun Block<Exception>.keepWithFailure(outcome: Result<*>) {
    if (outcome is Result.Err) failure?.let { Failures.suppress(it, outcome.exception()) }
}
