package dev.funjvm.kotlin

import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Failures
import kotlin.coroutines.cancellation.CancellationException

/** Throws what `use` blocks added to this signal while it unwound them, which would be lost with it. */
internal fun Throwable.throwCleanUpFailures() {
    val first = suppressed.firstOrNull() ?: return
    first.adoptCleanUpFailures(this)
    throw first
}

/** Takes over what `use` blocks added to [signal] while it unwound them. */
internal fun Throwable.adoptCleanUpFailures(signal: Throwable) =
    signal.suppressed.forEach { Failures.suppress(this, it) }

/** Returns this failure if a `Result` may hold it; an [Error] and a cancellation are thrown on. */
@PublishedApi
internal fun Throwable.capturable(): Exception {
    if (this !is Exception || this is CancellationException) throw this
    return this
}

/** Runs [work] as `Result.of` does, but inline, and without capturing a cancellation. */
@PublishedApi
internal inline fun <T> catching(work: () -> T): Result<T> = try {
    Result.ok(work())
} catch (failure: Exception) {
    captured(failure)
}

/** Leaves it to `Result.of` to set the thread's flag again after an interrupt. */
@PublishedApi
internal fun <T> captured(failure: Exception): Result<T> = failure.capturable().let { Result.of { throw it } }
