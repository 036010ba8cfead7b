package dev.funjvm.kotlin

import dev.funjvm.mo.Tuple2
import dev.funjvm.mo.Tuple3
import dev.funjvm.mo.Tuple4
import dev.funjvm.mo.Tuple5

/**
 * Returns the first value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple2
 */
public operator fun <T> Tuple2<T, *>.component1(): T = first

/**
 * Returns the second value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple2
 */
public operator fun <T> Tuple2<*, T>.component2(): T = second

/**
 * Returns the first value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple3
 */
public operator fun <T> Tuple3<T, *, *>.component1(): T = first

/**
 * Returns the second value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple3
 */
public operator fun <T> Tuple3<*, T, *>.component2(): T = second

/**
 * Returns the third value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple3
 */
public operator fun <T> Tuple3<*, *, T>.component3(): T = third

/**
 * Returns the first value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple4
 */
public operator fun <T> Tuple4<T, *, *, *>.component1(): T = first

/**
 * Returns the second value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple4
 */
public operator fun <T> Tuple4<*, T, *, *>.component2(): T = second

/**
 * Returns the third value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple4
 */
public operator fun <T> Tuple4<*, *, T, *>.component3(): T = third

/**
 * Returns the fourth value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple4
 */
public operator fun <T> Tuple4<*, *, *, T>.component4(): T = fourth

/**
 * Returns the first value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple5
 */
public operator fun <T> Tuple5<T, *, *, *, *>.component1(): T = first

/**
 * Returns the second value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple5
 */
public operator fun <T> Tuple5<*, T, *, *, *>.component2(): T = second

/**
 * Returns the third value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple5
 */
public operator fun <T> Tuple5<*, *, T, *, *>.component3(): T = third

/**
 * Returns the fourth value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple5
 */
public operator fun <T> Tuple5<*, *, *, T, *>.component4(): T = fourth

/**
 * Returns the fifth value, for destructuring.
 *
 * @sample dev.funjvm.kotlin.samples.destructureTuple5
 */
public operator fun <T> Tuple5<*, *, *, *, T>.component5(): T = fifth

/**
 * Returns this tuple as a [Pair].
 *
 * @sample dev.funjvm.kotlin.samples.tupleToPair
 */
public fun <A, B> Tuple2<A, B>.toPair(): Pair<A, B> = Pair(first, second)

/**
 * Returns this tuple as a [Triple].
 *
 * @sample dev.funjvm.kotlin.samples.tupleToTriple
 */
public fun <A, B, C> Tuple3<A, B, C>.toTriple(): Triple<A, B, C> = Triple(first, second, third)

/**
 * Returns this pair as a [Tuple2].
 *
 * @see dev.funjvm.mo.Tuple2.of
 * @sample dev.funjvm.kotlin.samples.pairToTuple
 */
public fun <A, B> Pair<A, B>.toTuple(): Tuple2<A, B> = Tuple2.of(first, second)

/**
 * Returns this triple as a [Tuple3].
 *
 * @see dev.funjvm.mo.Tuple3.of
 * @sample dev.funjvm.kotlin.samples.tripleToTuple
 */
public fun <A, B, C> Triple<A, B, C>.toTuple(): Tuple3<A, B, C> = Tuple3.of(first, second, third)
