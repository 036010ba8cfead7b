package dev.funjvm.kotlin

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.io.IOException

class SagasTest :
    FunSpec({
        test("completed steps are undone in reverse order, and the failed one is not") {
            val trip = saga<String> {
                step { it + "a" } undo { it + "A" }
                step { it + "b" }
                step { it + "c" } undo { it + "C" }
                step { throw IOException() } undo { it + "D" }
            }
            trip.attempt("").state shouldBe "abcCA"
        }

        test("a step has one compensation") {
            shouldThrow<IllegalStateException> { saga<Int> { step { it }.apply { undo { it } } undo { it } } }
        }
    })
