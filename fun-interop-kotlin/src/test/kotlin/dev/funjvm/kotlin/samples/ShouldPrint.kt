package dev.funjvm.kotlin.samples

import io.kotest.matchers.shouldBe
import java.util.concurrent.atomic.AtomicInteger

/** How many checks the samples have made, so that a sample that makes none can be found. */
val checksMade = AtomicInteger()

infix fun Any?.shouldPrint(expected: String) {
    checksMade.incrementAndGet()
    toString() shouldBe expected
}
