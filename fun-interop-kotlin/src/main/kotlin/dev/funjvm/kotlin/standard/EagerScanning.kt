package dev.funjvm.kotlin

import dev.funjvm.iter.Pullable
import dev.funjvm.iter.Seq

// The standard library's running folds. They close the run, and point to the lazy call.

/** @sample dev.funjvm.kotlin.samples.eagerScanning */
@Deprecated("$EAGER asSeq().scan.", ReplaceWith("asSeq().scan(initial, operation)", AS_SEQ))
public inline fun <T, R> Pullable<out T>.scan(initial: R, operation: (acc: R, T) -> R): List<R> =
    closing { it.scan(initial, operation) }

/** @sample dev.funjvm.kotlin.samples.eagerScanning */
@Deprecated(
    "$EAGER scan.",
    ReplaceWith(
        "asSeq().withIndex().scan(initial) { acc, (i, e) -> operation(i, acc, e) }",
        AS_SEQ,
        "dev.funjvm.kotlin.withIndex",
    ),
)
public inline fun <T, R> Pullable<out T>.scanIndexed(initial: R, operation: (index: Int, acc: R, T) -> R): List<R> =
    closing { it.scanIndexed(initial, operation) }

/** @sample dev.funjvm.kotlin.samples.eagerScanning */
@Deprecated("$EAGER scan.", ReplaceWith("scan(initial, operation)"))
public inline fun <T, R> Seq<out T>.runningFold(initial: R, operation: (acc: R, T) -> R): List<R> =
    closing { it.runningFold(initial, operation) }

/** @sample dev.funjvm.kotlin.samples.eagerScanning */
@Deprecated("$EAGER scan.", ReplaceWith("asSeq().scan(initial, operation)", AS_SEQ))
public inline fun <T, R> Pullable<out T>.runningFold(initial: R, operation: (acc: R, T) -> R): List<R> =
    closing { it.runningFold(initial, operation) }

/** @sample dev.funjvm.kotlin.samples.eagerScanning */
@Deprecated(
    "$EAGER scan.",
    ReplaceWith(
        "asSeq().withIndex().scan(initial) { acc, (i, e) -> operation(i, acc, e) }",
        AS_SEQ,
        "dev.funjvm.kotlin.withIndex",
    ),
)
public inline fun <T, R> Pullable<out T>.runningFoldIndexed(
    initial: R,
    operation: (index: Int, acc: R, T) -> R,
): List<R> = closing { it.runningFoldIndexed(initial, operation) }

/** @sample dev.funjvm.kotlin.samples.eagerScanning */
@Deprecated("$EAGER asSeq().runningReduce.", ReplaceWith("asSeq().runningReduce(operation)", AS_SEQ))
public inline fun <S, T : S> Pullable<out T>.runningReduce(operation: (acc: S, T) -> S): List<S> =
    closing { it.runningReduce(operation) }

/** @sample dev.funjvm.kotlin.samples.eagerScanning */
@Deprecated(
    "$EAGER runningReduce.",
    ReplaceWith(
        "asSeq().withIndex().runningReduce { (_, a), (i, e) -> IndexedValue(i, operation(i, a, e)) }" +
            ".map { it.value }",
        AS_SEQ,
        "dev.funjvm.kotlin.withIndex",
    ),
)
public inline fun <S, T : S> Pullable<out T>.runningReduceIndexed(operation: (index: Int, acc: S, T) -> S): List<S> =
    closing { it.runningReduceIndexed(operation) }
