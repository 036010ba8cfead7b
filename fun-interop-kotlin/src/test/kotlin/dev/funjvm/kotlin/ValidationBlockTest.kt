package dev.funjvm.kotlin

import dev.funjvm.mo.Either
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.yield

class ValidationBlockTest :
    FunSpec({
        fun bad(error: String) = Either.left<String, Int>(error)
        fun errors(vararg errors: String) = Either.left<List<String>, Any>(errors.toList())

        test("an error counts even if its value is never read") {
            validation<String, Int> {
                @Suppress("unused")
                val unread by bad("a")
                1
            } shouldBe errors("a")
        }

        test("a good value can be read after an error, and a missing one ends the block") {
            validation<String, Int> {
                val missing by bad("a")
                val present by Either.right<String, Int>(2)
                verify(present > 5) { "b" }
                verify(missing > 5) { "unreached" }
                error("unreached")
            } shouldBe errors("a", "b")
        }

        test("bind, ensure and raise end it with all errors so far, equal ones too") {
            val exits = listOf<ValidationBlock<String>.() -> Unit>(
                { bad("a").bind() },
                { ensure(false) { "a" } },
                { raise("a") },
            )
            for (exit in exits) {
                validation {
                    verify(false) { "a" }
                    exit()
                    verify(false) { "unreached" }
                } shouldBe errors("a", "a")
            }
        }

        test("an inner block's errors join the outer's, and it can suspend") {
            validation<String, Int> {
                val inner by validation<String, Int> {
                    verify(false) { "a" }
                    yield()
                    raise("b")
                }
                verify(false) { "c" }
                inner
            } shouldBe errors("a", "b", "c")
        }

        test("every kind of exit ends only the innermost section, which can suspend") {
            validation<String, Int> {
                val missing by bad("a")
                val outer by section {
                    section { verify(missing > 0) { "unreached" } }
                    section { bad("b").bind() }
                    yield()
                    val inner by section<Int> { raise("c") }
                    inner
                }
                val present by section { 2 }
                ensure(present > 2) { "d" }
                outer
            } shouldBe errors("a", "b", "c", "d")
        }

        test("the exit of an outer block passes a section") {
            either<String, Any> outer@{
                validation<String, Any> { section { this@outer.raise("outer") } }
            } shouldBe bad("outer")
        }

        test("an exit that was caught still decides the outcome") {
            validation<String, Any> { runCatching { raise("a") } } shouldBe errors("a")
        }

        test("a Left without errors and an escaped scope are refused") {
            shouldThrow<IllegalArgumentException> {
                validation<String, Int> {
                    val age by Either.left<List<String>, Int>(emptyList())
                    age
                }
            }.message shouldBe "age is a Left, but its list of errors is empty"
            val escaped = validation<String, ValidationBlock<String>> { this }.orElseThrow()
            shouldThrow<IllegalStateException> { escaped.verify(true) { "late" } }.message shouldContain "block ended"
        }
    })
