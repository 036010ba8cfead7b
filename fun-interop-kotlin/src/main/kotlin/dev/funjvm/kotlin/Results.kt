@file:JvmMultifileClass
@file:JvmName("ValuesKt")

package dev.funjvm.kotlin

import dev.funjvm.mo.Result

/**
 * Returns this result as the standard library's.
 *
 * @sample dev.funjvm.kotlin.samples.toKotlinResult
 */
public fun <T> Result<T>.toKotlinResult(): kotlin.Result<T> = when (this) {
    is Result.Ok -> kotlin.Result.success(value())
    is Result.Err -> kotlin.Result.failure(exception())
}

/**
 * Returns the standard library's result as ours. An [Error] or a cancellation that `runCatching` captured is thrown.
 *
 * @sample dev.funjvm.kotlin.samples.kotlinResultToResult
 */
public fun <T> kotlin.Result<T>.toResult(): Result<T> = fold({ Result.ok(it) }, { Result.err(it.capturable()) })
