package dev.funjvm.kotlin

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
        return checkNotNull(failure).also {
            if (it is Throwable) it.adoptCleanUpFailures(exit) else exit.throwCleanUpFailures()
        }
    }

    fun end() {
        ended = true
    }
}
