package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.mo.Either
import java.util.concurrent.ConcurrentLinkedQueue
import kotlin.reflect.KProperty

/**
 * Runs [body], and collects every error that it finds, in order. `val x by anEither` and [ValidationBlock.verify] note
 * an error and go on; reading such an `x` that has no value ends the block, as `bind()`, `ensure` and `raise` do. Inside
 * a [ValidationBlock.section] they end only that. The outcome is a `Right` only if there was no error, so act on the
 * value after the block, not in it.
 *
 * The block is inline, so it may suspend wherever its caller may. Exceptions propagate.
 *
 * @see dev.funjvm.mo.Validation.block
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
    public operator fun <R : Any> Either<out L, R>.provideDelegate(owner: Any?, property: KProperty<*>): Lazy<R> {
        checkOpen()
        val value = getOrElse { found ->
            note(found)
            return Missing(found)
        }
        return lazyOf(value)
    }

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
            return Missing(found.first())
        }
        return lazyOf(value)
    }

    /**
     * Runs [body] now, and goes on even if that ends early; `val x by` takes its value. A rule over several fields
     * belongs in one: if a field has no value, the rule is skipped, and the checks after it still run.
     *
     * @see dev.funjvm.mo.ValidationScope.section
     * @sample dev.funjvm.kotlin.samples.validationSection
     */
    @CanIgnoreReturnValue
    public inline fun <R> section(body: () -> R): Lazy<R> {
        checkOpen()
        return try {
            lazyOf(body())
        } catch (exit: Block.Exit) {
            sectionEndedBy(exit)
        }
    }

    /** Every exit notes its error first, so [errors] alone decides the outcome. */
    override fun exit(left: L): Nothing {
        note(left)
        block.exit(left)
    }

    @PublishedApi
    internal fun note(error: L) {
        errors += error
    }

    @PublishedApi
    internal fun sectionEndedBy(exit: Block.Exit): Lazy<Nothing> = Missing(block.failureOf(exit))

    /** Code that was inlined against a release passes the error, which [exit] has noted already. */
    @PublishedApi
    internal fun <R : Any> endedBy(@Suppress("unused") error: L): Either<List<L>, R> = Either.left(errors.toList())

    @PublishedApi
    internal fun <R : Any> completedWith(value: R): Either<List<L>, R> =
        if (errors.isEmpty()) Either.right(value) else Either.left(errors.toList())

    /** The value that an error, [noted] already, stands in the way of. */
    private inner class Missing(private val noted: L) : Lazy<Nothing> {
        override val value: Nothing
            get() {
                checkOpen()
                block.exit(noted)
            }

        override fun isInitialized() = false
    }
}
