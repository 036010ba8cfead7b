package dev.funjvm.kotlin

import dev.funjvm.mo.Either
import java.util.concurrent.ConcurrentLinkedQueue
import kotlin.reflect.KProperty

/**
 * Runs [body], and collects every error that it finds, in order. `val x by anEither` and [ValidationBlock.verify] note
 * an error and go on; reading such an `x` that has no value ends the block, as `bind()`, `ensure` and `raise` do. The
 * outcome is a `Right` only if there was no error, so act on the value after the block, not in it.
 *
 * The block is inline, so it may suspend wherever its caller may. Exceptions propagate.
 *
 * @see dev.funjvm.mo.Validation.zip
 * @sample dev.funjvm.kotlin.samples.validationBlock
 */
public inline fun <L : Any, R : Any> validation(body: ValidationBlock<L>.() -> R): Either<List<L>, R> {
    val block = Block<L>()
    val scope = ValidationBlock(block)
    return block.run({ scope.endedBy(it) }) { scope.completedWith(scope.body()) }
}

/**
 * The receiver of a [validation] block, which can do all that an [either] block can.
 *
 * @sample dev.funjvm.kotlin.samples.validationBlockReceiver
 */
public class ValidationBlock<L : Any> @PublishedApi internal constructor(private val block: Block<L>) :
    EitherBlock<L>(block) {
    private val errors = ConcurrentLinkedQueue<L>()

    @Volatile
    private var endedByNotedError = false

    /**
     * Notes the error of [otherwise] unless [condition] holds, and goes on.
     *
     * @sample dev.funjvm.kotlin.samples.validationBlockReceiver
     */
    public inline fun verify(condition: Boolean, otherwise: () -> L) {
        checkOpen()
        if (!condition) note(otherwise())
    }

    /**
     * Lets `val x by anEither` note a `Left` and go on until `x` is read.
     *
     * @sample dev.funjvm.kotlin.samples.validationBlock
     */
    public operator fun <R : Any> Either<out L, R>.provideDelegate(owner: Any?, property: KProperty<*>): Lazy<R> =
        mapLeft { listOf<L>(it) }.provideDelegate(owner, property)

    /**
     * Lets `val x by` take an inner [validation] too, or the outcome of `Validation.traverse`, and note all its errors.
     *
     * @throws IllegalArgumentException if this is a `Left` of no errors
     * @sample dev.funjvm.kotlin.samples.validationOfParts
     */
    @JvmName("provideDelegateOfAll")
    public operator fun <R : Any> Either<out List<L>, R>.provideDelegate(owner: Any?, property: KProperty<*>): Lazy<R> {
        checkOpen()
        val value = getOrElse { found ->
            require(found.isNotEmpty()) { "${property.name} is a Left, but its list of errors is empty" }
            found.forEach(::note)
            return lazy(LazyThreadSafetyMode.PUBLICATION) { endAfter(found.first()) }
        }
        return lazyOf(value)
    }

    @PublishedApi
    internal fun note(error: L) {
        errors += error
    }

    private fun endAfter(noted: L): Nothing {
        if (block.failure == null) endedByNotedError = true
        raise(noted)
    }

    @PublishedApi
    internal fun <R : Any> endedBy(error: L): Either<List<L>, R> =
        Either.left(if (endedByNotedError) errors.toList() else errors + error)

    @PublishedApi
    internal fun <R : Any> completedWith(value: R): Either<List<L>, R> =
        if (errors.isEmpty()) Either.right(value) else Either.left(errors.toList())
}
