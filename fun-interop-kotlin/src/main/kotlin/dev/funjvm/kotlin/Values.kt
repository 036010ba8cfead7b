package dev.funjvm.kotlin

import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.IO

/**
 * Returns `Some` of this value, or `None` for null. [Option.orNull] is the way back.
 *
 * @see dev.funjvm.mo.Option.ofNullable
 * @sample dev.funjvm.kotlin.samples.nullableToOption
 */
public fun <T : Any> T?.toOption(): Option<T> = Option.ofNullable(this)

/**
 * Tells whether this is `Some` of [value].
 *
 * @sample dev.funjvm.kotlin.samples.optionContains
 */
public operator fun <T : Any> Option<T>.contains(value: T): Boolean = orNull() == value

/**
 * Keeps the value if it is of type [R].
 *
 * @see dev.funjvm.lo.Values.cast
 * @sample dev.funjvm.kotlin.samples.optionFilterIsInstance
 */
public inline fun <reified R : Any> Option<*>.filterIsInstance(): Option<R> = (orNull() as? R).toOption()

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

/**
 * Runs the steps on this thread and returns their value.
 *
 * @see dev.funjvm.mo.effect.IO.run
 * @sample dev.funjvm.kotlin.samples.invokeIo
 */
public operator fun <T> IO<T>.invoke(): T = run()
