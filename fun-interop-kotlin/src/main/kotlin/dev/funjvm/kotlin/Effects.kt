@file:JvmMultifileClass
@file:JvmName("ValuesKt")

package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.mo.effect.IO

/**
 * Runs the steps on this thread and returns their value.
 *
 * @see dev.funjvm.mo.effect.IO.run
 * @sample dev.funjvm.kotlin.samples.invokeIo
 */
@CanIgnoreReturnValue
public operator fun <T> IO<T>.invoke(): T = run()
