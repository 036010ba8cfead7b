package dev.funjvm.kotlin.samples

import java.util.concurrent.atomic.AtomicInteger

/** How many checks the samples have made, so that a sample that makes none can be found. */
val checksMade = AtomicInteger()

/** Needs no test library, so that the samples also compile on the oldest Kotlin. */
infix fun Any?.shouldPrint(expected: String) {
    checksMade.incrementAndGet()
    if (toString() != expected) throw AssertionError("expected <$expected>, but got <$this>")
}
