// None of these types ever takes a value in, so the casts are safe.
@file:Suppress("UNCHECKED_CAST")

package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.iter.Seq2
import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result

/**
 * Returns this same option as one of a wider type.
 *
 * @sample dev.funjvm.kotlin.samples.optionWiden
 */
public fun <T : Any> Option<out T>.widen(): Option<T> = this as Option<T>

/**
 * Returns this same result as one of a wider type.
 *
 * @sample dev.funjvm.kotlin.samples.resultWiden
 */
public fun <T> Result<out T>.widen(): Result<T> = this as Result<T>

/**
 * Returns this same value as one of wider types, on either side.
 *
 * @sample dev.funjvm.kotlin.samples.eitherWiden
 */
public fun <L : Any, R : Any> Either<out L, out R>.widen(): Either<L, R> = this as Either<L, R>

/**
 * Returns this same sequence as one of a wider type.
 *
 * @sample dev.funjvm.kotlin.samples.seqWiden
 */
public fun <T> Seq<out T>.widen(): Seq<T> = this as Seq<T>

/**
 * Returns this same sequence of pairs as one of wider types.
 *
 * @sample dev.funjvm.kotlin.samples.seq2Widen
 */
public fun <K, V> Seq2<out K, out V>.widen(): Seq2<K, V> = this as Seq2<K, V>
