package dev.funjvm.kotlin

import dev.funjvm.mo.Result
import kotlin.coroutines.cancellation.CancellationException

/** Throws what `use` blocks added to this signal while it unwound them, which would be lost with it. */
internal fun Throwable.throwCleanUpFailures() {
    val first = suppressed.firstOrNull() ?: return
    suppressed.drop(1).forEach(first::addSuppressed)
    throw first
}

/** Returns this failure if a `Result` may hold it; an [Error] and a cancellation are thrown on. */
@PublishedApi
internal fun Throwable.capturable(): Exception = if (this is Exception &&
    this !is CancellationException
) {
    this
} else {
    throw this
}

/** Runs [work] as `Result.of` does, but inline, and without capturing a cancellation. */
@PublishedApi
internal inline fun <T> catching(work: () -> T): Result<T> = try {
    Result.ok(work())
} catch (failure: Exception) {
    if (failure is InterruptedException) Thread.currentThread().interrupt()
    Result.err(failure.capturable())
}
