package dev.funjvm.kotlin

import dev.funjvm.iter.Seq
import dev.funjvm.lo.Lists
import dev.funjvm.lo.Strings
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.lo.concurrent.Retry
import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import dev.funjvm.mo.Tuple2
import dev.funjvm.mo.effect.Promise
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.io.IOException
import kotlin.reflect.typeOf

/** The Java modules as Kotlin sees them. Compiling is half of each test. */
class JavaSignaturesTest :
    FunSpec({
        test("lambdas need no casts, arrows or SAM constructors") {
            shouldThrow<IOException> { Result.of { "x".toInt() }.orElseThrow { IOException(it) } }
            shouldThrow<IOException> { Option.none<Int>().orElseThrow { IOException() } }
            shouldThrow<IOException> { Either.left<String, Int>("x").orElseThrow { IOException(it) } }
            seqOf(1, 2).map { it + 1 }.mapIndexed { index, n -> index * n }.toList() shouldBe listOf(0L, 3L)
            Lists.map(listOf(1, 2)) { it + 1 } shouldBe listOf(2, 3)
            Seq.produce { out -> out.emit("a") }.toList() shouldBe listOf("a")
            Retry.attempts(2).call { 42 } shouldBe 42
        }

        test("nullness arrives, so there are no platform types") {
            typeName(Seq.of(1).map { "$it" }) shouldBe "Seq<String>"
            typeName(Seq.of(1, null)) shouldBe "Seq<Int?>"
            typeName(Seq.of(1, null).filterNotNull()) shouldBe "Seq<Int>"
            typeName(Seq.of("a").indexed()) shouldBe "Seq2<Long, String>"
            typeName(Seq.of(1, null).first()) shouldBe "Option<Int>"
            typeName(Option.some("a").orNull()) shouldBe "String?"
            typeName(Option.some("a").map { it.toIntOrNull() }) shouldBe "Option<Int>"
            typeName(Result.of { "a".toIntOrNull() }) shouldBe "Result<Int?>"
            typeName(Tuple2.of("a", 1).first) shouldBe "String"
            typeName(Promise.ok("a").join()) shouldBe "String"
            typeName(Strings.snakeCase("a")) shouldBe "String"
            typeName(Channel.bounded<String>(1).tryReceive()) shouldBe "Received<String>"
        }

        test("when is exhaustive without else") {
            fun size(option: Option<String>) = when (option) {
                is Option.Some -> option.value.length
                is Option.None -> 0
            }

            fun size(either: Either<Int, String>) = when (either) {
                is Either.Left -> either.value
                is Either.Right -> either.value.length
            }
            size(Option.some("ab")) shouldBe 2
            size(Either.left(3)) shouldBe 3
        }
    })

/** The static type of [value] without packages; a platform type would show a `!`. */
private inline fun <reified T> typeName(@Suppress("unused") value: T) =
    typeOf<T>().toString().replace(Regex("""\w+\."""), "")
