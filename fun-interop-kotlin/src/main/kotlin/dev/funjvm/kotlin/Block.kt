package dev.funjvm.kotlin

import dev.funjvm.mo.effect.Failures
import java.util.concurrent.atomic.AtomicReference

/**
 * The early exit of one inline block, which fails with an [F].
 *
 * The exit is an [Error] that knows its block: `catch (e: Exception)` lets it pass, an inner block throws it on, and a
 * child coroutine hands it to its parent, which it would not do with a cancellation.
 */
@PublishedApi
internal class Block<F : Any> {
    @PublishedApi
    internal class Exit(val block: Block<*>) : Error("the early exit of a block; do not catch it", null, true, false)

    private val firstFailure = AtomicReference<F?>()

    @Volatile
    private var ended = false

    /** The failure of the first exit, which stands even if the body caught that exit. */
    val failure: F? get() = firstFailure.get()

    /** Returns the value of [body], or else of [ifFailed]. What failed in the unwinding is added or thrown. */
    inline fun <T> run(ifFailed: (F) -> T, body: () -> T): T = try {
        val completed = body()
        failure.let { if (it == null) completed else ifFailed(it) }
    } catch (exit: Exit) {
        ifFailed(failureOf(exit))
    } finally {
        end()
    }

    fun exit(cause: F): Nothing {
        firstFailure.compareAndSet(null, cause)
        throw Exit(this)
    }

    fun checkOpen() = check(!ended) {
        "the scope was used after its block ended; do not let it escape in a lazy sequence or callback"
    }

    fun failureOf(exit: Exit): F {
        if (exit.block !== this) throw exit
        val alone = if (exit.suppressed.isEmpty()) exit else withoutOthers(exit)
        return checkNotNull(failure).also {
            if (it is Throwable) it.adoptCleanUpFailures(alone) else alone.throwCleanUpFailures()
        }
    }

    /** Returns an exit that carries only real failures; or throws on the exit of a block further out. */
    private fun withoutOthers(exit: Exit): Exit {
        val carried = carriedBy(exit)
        val furthest = carried.filterIsInstance<Exit>().firstOrNull() ?: Exit(this)
        carried.forEach { Failures.suppress(furthest, it) }
        if (furthest.block !== this) throw furthest
        return furthest
    }

    /** Of workers that exit at once, the first carries the others. Those for this block or one within tell nothing new. */
    private fun carriedBy(exit: Exit): List<Throwable> = exit.suppressed.flatMap {
        if (it is Exit && (it.block === this || it.block.ended)) carriedBy(it) else listOf(it)
    }

    fun end() {
        ended = true
    }
}
