package dev.funjvm.kotlin

import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result

// The lambda of a Java member can neither suspend nor return from its caller; those of these functions can. A member
// wins over an extension of its name, so map and fold carry a suffix.

/**
 * Returns the value, or null.
 *
 * @see dev.funjvm.mo.Option.orNull
 * @sample dev.funjvm.kotlin.samples.optionGetOrNull
 */
public fun <T : Any> Option<out T>.getOrNull(): T? = orNull()

/**
 * Returns the value, or else that of [fallback], which may suspend or return.
 *
 * @see dev.funjvm.mo.Option.orElseGet
 * @sample dev.funjvm.kotlin.samples.optionGetOrElse
 */
public inline fun <T> Option<out T & Any>.getOrElse(fallback: () -> T): T = orNull() ?: fallback()

/**
 * Transforms the value with [mapper], which may suspend or return. A null from it gives `None`.
 *
 * @see dev.funjvm.mo.Option.map
 * @sample dev.funjvm.kotlin.samples.optionMapInline
 */
public inline fun <T : Any, R : Any> Option<T>.mapInline(mapper: (T) -> R?): Option<R> =
    orNull()?.let(mapper).toOption()

/**
 * Returns the value of [ifNone] or of [ifSome], which may suspend or return.
 *
 * @see dev.funjvm.mo.Option.fold
 * @sample dev.funjvm.kotlin.samples.optionFoldInline
 */
public inline fun <T : Any, R> Option<T>.foldInline(ifNone: () -> R, ifSome: (T) -> R): R =
    if (this is Option.Some) ifSome(value()) else ifNone()

/**
 * Returns the value, or null for an `Err`.
 *
 * @see dev.funjvm.mo.Result.orNull
 * @sample dev.funjvm.kotlin.samples.resultGetOrNull
 */
public fun <T> Result<out T>.getOrNull(): T? = orNull()

/**
 * Returns the value, or else that of [fallback], which may suspend or return.
 *
 * @see dev.funjvm.mo.Result.orElseGet
 * @sample dev.funjvm.kotlin.samples.resultGetOrElse
 */
public inline fun <T> Result<out T>.getOrElse(fallback: (Exception) -> T): T = foldInline(fallback) { it }

/**
 * Transforms the value with [mapper], which may suspend or return. An exception from it propagates.
 *
 * @see dev.funjvm.mo.Result.map
 * @sample dev.funjvm.kotlin.samples.resultMapInline
 */
public inline fun <T, R> Result<T>.mapInline(mapper: (T) -> R): Result<R> =
    foldInline({ Result.err(it) }) { Result.ok(mapper(it)) }

/**
 * Returns the value of [ifErr] or of [ifOk], which may suspend or return.
 *
 * @see dev.funjvm.mo.Result.fold
 * @sample dev.funjvm.kotlin.samples.resultFoldInline
 */
public inline fun <T, R> Result<T>.foldInline(ifErr: (Exception) -> R, ifOk: (T) -> R): R = when (this) {
    is Result.Ok -> ifOk(value())
    is Result.Err -> ifErr(exception())
}

/**
 * Returns the right value, or null.
 *
 * @see dev.funjvm.mo.Either.orNull
 * @sample dev.funjvm.kotlin.samples.eitherGetOrNull
 */
public fun <R : Any> Either<*, out R>.getOrNull(): R? = orNull()

/**
 * Returns the right value, or else that of [fallback], which may suspend or return.
 *
 * @see dev.funjvm.mo.Either.orElseGet
 * @sample dev.funjvm.kotlin.samples.eitherGetOrElse
 */
public inline fun <L : Any, R> Either<L, out R & Any>.getOrElse(fallback: (L) -> R): R = foldInline(fallback) { it }

/**
 * Transforms the right value with [mapper], which may suspend or return.
 *
 * @see dev.funjvm.mo.Either.map
 * @sample dev.funjvm.kotlin.samples.eitherMapInline
 */
public inline fun <L : Any, R : Any, T : Any> Either<L, R>.mapInline(mapper: (R) -> T): Either<L, T> =
    foldInline({ Either.left(it) }) { Either.right(mapper(it)) }

/**
 * Returns the value of [ifLeft] or of [ifRight], which may suspend or return.
 *
 * @see dev.funjvm.mo.Either.fold
 * @sample dev.funjvm.kotlin.samples.eitherFoldInline
 */
public inline fun <L : Any, R : Any, T> Either<L, R>.foldInline(ifLeft: (L) -> T, ifRight: (R) -> T): T = when (this) {
    is Either.Left -> ifLeft(value())
    is Either.Right -> ifRight(value())
}
