@file:JvmMultifileClass
@file:JvmName("ValuesKt")

package dev.funjvm.kotlin

import dev.funjvm.mo.Option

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
