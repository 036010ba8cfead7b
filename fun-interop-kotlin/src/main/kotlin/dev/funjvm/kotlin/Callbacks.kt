// Kotlin passes a lambda to Java in a wrapper whose class all the lambdas of a file share, but a hot pipeline is copied
// for the class of its callback. An object in an inline function gets a class of its own at each call.
@file:Suppress("ObjectLiteralToLambda")

package dev.funjvm.kotlin

import java.util.function.BiFunction
import java.util.function.Consumer
import java.util.function.Function
import java.util.function.Predicate

@PublishedApi
internal inline fun <T> ownPredicate(crossinline body: (T) -> Boolean): Predicate<T> = object : Predicate<T> {
    override fun test(element: T) = body(element)
}

@PublishedApi
internal inline fun <T> ownConsumer(crossinline body: (T) -> Unit): Consumer<T> = object : Consumer<T> {
    override fun accept(element: T) = body(element)
}

@PublishedApi
internal inline fun <T, R> ownFunction(crossinline body: (T) -> R): Function<T, R> = object : Function<T, R> {
    override fun apply(element: T) = body(element)
}

@PublishedApi
internal inline fun <T, R> ownIndexedFunction(crossinline body: (Int, T) -> R): BiFunction<Long, T, R> =
    object : BiFunction<Long, T, R> {
        override fun apply(index: Long, element: T) = body(Math.toIntExact(index), element)
    }
