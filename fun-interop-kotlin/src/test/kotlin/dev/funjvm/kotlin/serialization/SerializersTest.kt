@file:UseSerializers(
    OptionSerializer::class,
    ResultSerializer::class,
    EitherSerializer::class,
    Tuple2Serializer::class,
    SeqSerializer::class,
    UnitSerializer::class,
)

package dev.funjvm.kotlin.serialization

import dev.funjvm.iter.Seq
import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import dev.funjvm.mo.Tuple2
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.UseSerializers
import kotlinx.serialization.builtins.nullable
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.decodeFromJsonElement
import kotlinx.serialization.json.encodeToJsonElement

@Serializable
private data class Patch(val name: Option<String>? = null, val size: Option<Int> = Option.some(1))

@Serializable
private data class Profile(val email: Option<String>)

@Serializable
private sealed interface Shape

@Serializable
private data class Circle(val radius: Int) : Shape

@Serializable
private data class Tree(
    val shapes: Map<String, Option<Shape>>,
    val child: Option<Tree>,
    val outcome: Result<Either<Shape, Tuple2<Int?, dev.funjvm.mo.Unit>>>,
)

/** What the stored JSON does not show: Json's settings, other writers' forms and bad input. */
class SerializersTest :
    FunSpec({
        val int = Int.serializer()
        val either = EitherSerializer(OptionSerializer(int), Boolean.serializer())
        val result = ResultSerializer(int.nullable)
        val tuple = Tuple2Serializer(int, OptionSerializer(int))

        test("a nullable Option tells a missing property from a null one") {
            Json.decodeFromString<Patch>("{}").name shouldBe null
            Json.decodeFromString<Patch>("""{"name":null}""").name shouldBe Option.none()
            val json = Json { encodeDefaults = true }
            json.encodeToString(Patch()) shouldBe """{"name":null,"size":1}"""
        }

        test("null is None even where Json would put a default in its place") {
            val json = Json { coerceInputValues = true }
            json.decodeFromString<Patch>("""{"size":null}""").size shouldBe Option.none()
        }

        test("without explicit nulls, a missing Option is None and Ok(null) is still written") {
            val json = Json { explicitNulls = false }
            json.decodeFromString<Profile>("{}") shouldBe Profile(Option.none())
            json.encodeToString(result, Result.ok(null)) shouldBe """{"result":null}"""
        }

        test("nested, recursive and polymorphic values come back, from text and from a tree") {
            val leaf = Tree(mapOf("a" to Option.none()), Option.none(), Result.ok(Either.left(Circle(1))))
            val pair = Tuple2.of<Int?, dev.funjvm.mo.Unit>(null, dev.funjvm.mo.Unit.INSTANCE)
            val tree = Tree(mapOf("b" to Option.some(Circle(2))), Option.some(leaf), Result.ok(Either.right(pair)))
            Json.decodeFromString<Tree>(Json.encodeToString(tree)) shouldBe tree
            Json.decodeFromJsonElement<Tree>(Json.encodeToJsonElement(tree)) shouldBe tree
        }

        test("Some(None) is null, as in Jackson") {
            Json.encodeToString(OptionSerializer(OptionSerializer(int)), Option.some(Option.none())) shouldBe "null"
        }

        test("an exception without a message is written with its class's name") {
            Json.encodeToString(result, Result.err(IllegalStateException())) shouldBe
                """{"error":{"message":"IllegalStateException"}}"""
        }

        fun reads(form: KSerializer<*>, text: String, expected: String) = test("$text is read as $expected") {
            Json.decodeFromString(form, text).toString() shouldBe expected
        }
        reads(result, """{"result":1,"error":null}""", "Ok(1)")
        reads(result, """{"result":null,"error":null}""", "Ok(null)")
        reads(result, """{"result":null,"error":{"message":"m"}}""", "Err(java.lang.RuntimeException: m)")
        reads(either, """{"left":null,"right":false}""", "Right(false)")
        reads(either, """{"left":true,"right":false}""", "Left(None)")
        reads(tuple, """{"first":1}""", "(1, None)")
        reads(tuple, """{"B":2,"A":1}""", "(1, Some(2))")
        reads(UnitSerializer, "null", "Unit")

        fun refuses(form: KSerializer<*>, text: String, reason: String) = test("$text is refused: $reason") {
            shouldThrow<SerializationException> { Json.decodeFromString(form, text) }.message shouldContain reason
        }
        refuses(result, "{}", "Result must have one of [result, error], but has []")
        refuses(result, """{"result":1,"error":{"message":"m"}}""", "but has [result, error]")
        refuses(result, """{"error":{}}""", "an error must have a message")
        refuses(result, "[1]", "must be an object, but is [1]")
        refuses(ResultSerializer(int), """{"result":null}""", "null")
        refuses(either, """{"left":1,"right":true}""", "but has [left, right]")
        refuses(either, """{"value":1,"left":false,"right":false}""", "but has []")
        refuses(either, """{"left":1,"other":2}""", "other")
        refuses(tuple, """{"second":1}""", "Tuple2 must have \"first\"")
        refuses(DoubleSeqSerializer, "[null]", "must hold numbers")

        test("unknown properties are skipped where Json is told to") {
            val json = Json { ignoreUnknownKeys = true }
            json.decodeFromString(either, """{"other":[],"left":1}""") shouldBe
                Either.left(Option.some(1))
        }

        test("a sequence is written as it is drawn, and closed when an element cannot be written") {
            val events = mutableListOf<String>()
            val numbers = Seq.using({ AutoCloseable { events += "closed" } }) { Seq.of(1.0, Double.NaN, 3.0) }
                .peek { events += "$it" }
            shouldThrow<SerializationException> { Json.encodeToString(SeqSerializer(Double.serializer()), numbers) }
            events shouldBe listOf("1.0", "NaN", "closed")
        }
    })
