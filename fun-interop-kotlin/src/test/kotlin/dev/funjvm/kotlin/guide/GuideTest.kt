package dev.funjvm.kotlin.guide

import dev.funjvm.iter.Seq
import dev.funjvm.kotlin.asFlow
import dev.funjvm.kotlin.await
import dev.funjvm.kotlin.component1
import dev.funjvm.kotlin.component2
import dev.funjvm.kotlin.either
import dev.funjvm.kotlin.filterNot
import dev.funjvm.kotlin.get
import dev.funjvm.kotlin.getOrNull
import dev.funjvm.kotlin.iterator
import dev.funjvm.kotlin.mapNotNull
import dev.funjvm.kotlin.onTimeout
import dev.funjvm.kotlin.plus
import dev.funjvm.kotlin.recoverFrom
import dev.funjvm.kotlin.result
import dev.funjvm.kotlin.retryPolicy
import dev.funjvm.kotlin.runs
import dev.funjvm.kotlin.saga
import dev.funjvm.kotlin.selectSuspending
import dev.funjvm.kotlin.sendSuspending
import dev.funjvm.kotlin.seq
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.serialization.EitherSerializer
import dev.funjvm.kotlin.serialization.OptionSerializer
import dev.funjvm.kotlin.snakeCase
import dev.funjvm.kotlin.startsWith
import dev.funjvm.kotlin.sumOf
import dev.funjvm.kotlin.top
import dev.funjvm.kotlin.useSequence
import dev.funjvm.kotlin.validation
import dev.funjvm.kotlin.withRetry
import dev.funjvm.kotlin.withTimeLimit
import dev.funjvm.lo.concurrent.Channel
import dev.funjvm.mo.Either
import dev.funjvm.mo.Option
import dev.funjvm.mo.Result
import dev.funjvm.mo.effect.Task
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.launch
import kotlinx.coroutines.test.runTest
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import java.io.IOException
import java.nio.file.Files
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds

/** The code of the documentation site's Kotlin pages, which include the marked sections. */
class GuideTest :
    FunSpec({
        test("getting started") {
            // --8<-- [start:getting-started]
            val fibonacci = seq {
                var (a, b) = 0 to 1
                while (true) {
                    yield(a)
                    a = b.also { b += a }
                }
            }
            fibonacci.filter { it % 2 == 0 }.take(4).toList() shouldBe listOf(0, 2, 8, 34)

            fun parse(text: String) = result { text.toInt() }
            result { parse("40").bind() + parse("2").bind() } shouldBe Result.ok(42)

            "userId".snakeCase() shouldBe "user_id"
            // --8<-- [end:getting-started]
        }

        test("serialization") {
            // --8<-- [start:serialization]
            @Serializable
            data class Order(
                @Serializable(EitherSerializer::class) val size: Either<String, Int>,
                @Serializable(OptionSerializer::class) val note: Option<String> = Option.none(),
            )

            val order = Order(Either.right(42), Option.some("gift"))
            val text = Json.encodeToString(order)
            text shouldBe """{"size":{"right":42},"note":"gift"}"""
            Json.decodeFromString<Order>(text) shouldBe order
            Json.decodeFromString<Order>("""{"size":{"left":"XL"}}""").note.isNone shouldBe true
            // --8<-- [end:serialization]
        }

        test("generators") {
            // --8<-- [start:generators]
            val file = Files.writeString(Files.createTempFile("prices", ".txt"), "# prices\n3\n4\n")
            val lines = seq {
                Files.newBufferedReader(file).use { reader ->
                    while (true) yield(reader.readLine() ?: break)
                }
            }
            lines.first() shouldBe Option.some("# prices") // The reader is closed by now.
            // --8<-- [end:generators]
            Files.delete(file)
        }

        test("sequences") {
            // --8<-- [start:sequences]
            val file = Files.writeString(Files.createTempFile("prices", ".txt"), "# prices\n3\n4\n")
            val prices = Seq.lines(file).filterNot { it.startsWith("#") }.mapNotNull { it.toIntOrNull() }
            (prices + 5)[2] shouldBe 5
            prices.sumOf { it * 100 } shouldBe 700
            prices.useSequence { it.indexOfFirst { price -> price > 3 } } shouldBe 1

            sequenceOf(1, 1, 2, 3, 3, 3).runs().map { it.size }.top(2).toList() shouldBe listOf(3, 2)
            // --8<-- [end:sequences]
            Files.delete(file)
        }

        test("destructuring") {
            // --8<-- [start:destructuring]
            val labels = mutableListOf<String>()
            for ((name, age) in seqOf("Ada", "Bo").zip(listOf(36, 7))) labels += "$name is $age"
            labels shouldBe listOf("Ada is 36", "Bo is 7")
            // --8<-- [end:destructuring]
        }

        test("values") {
            // --8<-- [start:values]
            fun describe(port: Result<Int>) = when (port) {
                is Result.Ok -> "port ${port.value}"
                is Result.Err -> "no port: ${port.exception.message}"
            }

            fun port(text: String) = result {
                val number = text.toInt()
                ensure(number in 1..65535) { IllegalArgumentException("$number is out of range") }
                number
            }
            describe(port("0")) shouldBe "no port: 0 is out of range"
            describe(port("x").recoverFrom { _: NumberFormatException -> 80 }) shouldBe "port 80"
            // --8<-- [end:values]
        }

        test("validation") {
            // --8<-- [start:validation]
            fun age(text: String): Either<String, Int> = either {
                val years = ensureNotNull(text.toIntOrNull()) { "$text is no number" }
                if (years < 0) raise("$years is negative") else years
            }

            fun person(name: String, ageText: String): Either<List<String>, String> = validation {
                val years by age(ageText)
                verify(name.isNotBlank()) { "the name is blank" }
                "$name, $years"
            }
            person("Ada", "36") shouldBe Either.right("Ada, 36")
            person("", "x") shouldBe Either.left(listOf("x is no number", "the name is blank"))
            // --8<-- [end:validation]
        }

        test("channels") {
            // --8<-- [start:channels]
            val jobs = Channel.bounded<Int>(4)
            var total = 0
            coroutineScope {
                launch { jobs.use { for (job in 1..20) it.sendSuspending(job) } }
                do {
                    val job = selectSuspending<Int?> {
                        onReceive(jobs) { it.getOrNull() }
                        onTimeout(1.minutes) { null }
                    }
                    total += job ?: 0
                } while (job != null)
            }
            total shouldBe 210
            // --8<-- [end:channels]
        }

        test("policies") {
            // --8<-- [start:policies]
            val policy = retryPolicy(attempts = 5, delay = 100.milliseconds, factor = 2.0, deadline = 10.seconds)
            policy.call { "42".toInt() } shouldBe 42

            val checkout = saga<Int> {
                step { balance -> balance - 30 } undo { balance -> balance + 30 }
                step { throw IOException("out of stock") }
            }
            checkout.attempt(100).state shouldBe 100
            // --8<-- [end:policies]
        }

        test("coroutines") {
            runTest {
                // --8<-- [start:coroutines]
                val file = Files.writeString(Files.createTempFile("prices", ".txt"), "# prices\n3\n4\n")
                Seq.lines(file).asFlow().first() shouldBe "# prices" // Read on another thread, and closed by now.
                Task.of { Files.size(file) }.await() shouldBe 13

                val latencies = listOf(1.minutes, 20.milliseconds).iterator()
                val reply = withRetry(retryPolicy(attempts = 3)) {
                    withTimeLimit(1.seconds) {
                        delay(latencies.next())
                        "pong"
                    }
                }
                reply shouldBe "pong"
                // --8<-- [end:coroutines]
                Files.delete(file)
            }
        }
    })
