package dev.funjvm.kotlin

import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.yield
import java.io.IOException

/** Compiling is half of each test. */
class InlineValuesTest :
    FunSpec({
        suspend fun <T> later(value: T): T = value.also { yield() }

        test("ensure and ensureNotNull tell the compiler") {
            val text = listOf("ab").firstOrNull()
            either<String, Int> {
                ensure(text != null) { later("null") }
                text.length
            } shouldBe Either.right(2)
            result {
                ensureNotNull(text) { IOException() }
                text.length
            } shouldBe Result.ok(2)
            option {
                ensure(text != null)
                text.length
            } shouldBe Option.some(2)
        }

        test("a fallback can suspend, and be of a wider type or null") {
            Option.none<Int>().getOrElse { later(0.5) } shouldBe 0.5
            Option.none<Int>().getOrElse { null } shouldBe null
            Result.err<Int>(IOException("busy")).getOrElse { later(it.message) } shouldBe "busy"
            Either.left<String, Int>("blank").getOrElse { null } shouldBe null
        }

        test("an Ok of null is a value") {
            Result.ok<String?>(null).getOrElse { "fallback" } shouldBe null
            Result.ok<String?>(null).mapInline { "$it" } shouldBe Result.ok("null")
        }

        test("mapping agrees with the members") {
            val err = Result.err<Int>(IOException())
            err.mapInline { it + 1 } shouldBe err
            Either.left<String, Int>("blank").mapInline { it + 1 } shouldBe Either.left("blank")
            Option.some("x").mapInline { it.toIntOrNull() } shouldBe Option.none()
            shouldThrow<IOException> { Result.ok(1).mapInline { throw IOException() } }
        }

        test("raise picks the block by the type of what is raised") {
            either<String, Any> { result { raise("outer") } } shouldBe Either.left("outer")
            either<String, Boolean> { result { raise(IOException()) }.isErr } shouldBe Either.right(true)
        }
    })
