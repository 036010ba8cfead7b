package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.Values
import dev.funjvm.mo.Result
import dev.funjvm.mo.Unchecked
import dev.funjvm.mo.effect.IO
import dev.funjvm.mo.effect.Promise
import dev.funjvm.mo.effect.Task
import kotlin.coroutines.cancellation.CancellationException

/**
 * Replaces a failure of type [X] with the value of [recovery], which may suspend. Name the type on the lambda's
 * parameter. An [X] inside one of our wrappers [matches][Unchecked.match] too.
 * A cancellation is thrown, never recovered.
 *
 * @see dev.funjvm.mo.Result.recover
 * @sample dev.funjvm.kotlin.samples.resultRecoverFrom
 */
public inline fun <T, reified X : Exception> Result<T>.recoverFrom(recovery: (X) -> T): Result<T> {
    val match = error().flatMap { Unchecked.match(it.capturable(), X::class.java) }.orNull()
    return if (match == null) this else Result.ok(recovery(match))
}

/**
 * Continues with the elements of [recovery] once the run fails with an [X]. A cancellation is thrown, never recovered.
 *
 * @see dev.funjvm.iter.Seq.recover
 * @sample dev.funjvm.kotlin.samples.seqRecoverFrom
 */
public inline fun <T, reified X : Exception> Seq<T>.recoverFrom(crossinline recovery: (X) -> Iterable<T>): Seq<T> =
    recover(X::class.java) { if (it is CancellationException) throw it else recovery(it) }

/**
 * Replaces a failure of type [X] with the value of [recovery].
 *
 * @see dev.funjvm.mo.effect.IO.recover
 * @sample dev.funjvm.kotlin.samples.ioRecoverFrom
 */
public inline fun <T, reified X : Exception> IO<T>.recoverFrom(crossinline recovery: (X) -> T): IO<T> =
    recover(X::class.java) { recovery(it) }

/**
 * Replaces a failure of type [X] with the value of [recovery].
 *
 * @see dev.funjvm.mo.effect.Task.recover
 * @sample dev.funjvm.kotlin.samples.taskRecoverFrom
 */
public inline fun <T, reified X : Exception> Task<T>.recoverFrom(crossinline recovery: (X) -> T): Task<T> =
    recover(X::class.java) { recovery(it) }

/**
 * Replaces a failure of type [X] with the value of [recovery].
 *
 * @see dev.funjvm.mo.effect.Promise.recover
 * @sample dev.funjvm.kotlin.samples.promiseRecoverFrom
 */
public inline fun <T, reified X : Exception> Promise<T>.recoverFrom(crossinline recovery: (X) -> T): Promise<T> =
    recover(X::class.java) { recovery(it) }

/**
 * Returns the first [X] among this failure and its causes, or null.
 *
 * @see dev.funjvm.lo.Values.findCause
 * @sample dev.funjvm.kotlin.samples.findCause
 */
public inline fun <reified X : Any> Throwable.findCause(): X? = Values.findCause(this, X::class.java).orNull()
