package dev.funjvm.kotlin

import dev.funjvm.lo.Predicates
import java.util.function.Predicate

/**
 * Returns the opposite test.
 *
 * @sample dev.funjvm.kotlin.samples.functionNot
 */
public operator fun <T> ((T) -> Boolean).not(): (T) -> Boolean = { !this(it) }

/**
 * Returns a test that both must pass; [other] is tried only if this one passes.
 *
 * @see dev.funjvm.lo.Predicates.allOf
 * @sample dev.funjvm.kotlin.samples.functionAnd
 */
public infix fun <T> ((T) -> Boolean).and(other: (T) -> Boolean): (T) -> Boolean = { this(it) && other(it) }

/**
 * Returns a test that either may pass; [other] is tried only if this one fails.
 *
 * @see dev.funjvm.lo.Predicates.anyOf
 * @sample dev.funjvm.kotlin.samples.functionOr
 */
public infix fun <T> ((T) -> Boolean).or(other: (T) -> Boolean): (T) -> Boolean = { this(it) || other(it) }

/**
 * Returns the opposite of a Java predicate.
 *
 * @sample dev.funjvm.kotlin.samples.predicateNot
 */
public operator fun <T> Predicate<T>.not(): Predicate<T> = Predicate { !test(it) }

/**
 * Lets [Predicate.and] be written infix.
 *
 * @sample dev.funjvm.kotlin.samples.predicateAnd
 */
public infix fun <T> Predicate<T>.and(other: Predicate<in T>): Predicate<T> = Predicates.allOf(this, other)

/**
 * Lets [Predicate.or] be written infix.
 *
 * @sample dev.funjvm.kotlin.samples.predicateOr
 */
public infix fun <T> Predicate<T>.or(other: Predicate<in T>): Predicate<T> = Predicates.anyOf(this, other)
