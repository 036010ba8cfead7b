package dev.funjvm.kotlin.standard

import dev.funjvm.iter.Seq
import dev.funjvm.mo.Tuple2
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import java.io.IOException
import java.lang.reflect.InvocationTargetException
import kotlin.metadata.isReified

/** Calls each counterpart and its original in every way that a call can end. */
class ClosingTest :
    FunSpec({
        // Reflection cannot call a reified function; the samples run those two.
        val pairs = originalsAndCounterparts().filter { (original) ->
            original.declared.typeParameters.none { it.isReified }
        }

        test("a counterpart gives what the original gives, and closes the run") {
            for ((original, counterpart) in pairs) {
                for (scenario in Scenario.entries) {
                    withClue("$counterpart, $scenario") {
                        val call = Call(counterpart, scenario)
                        call.outcomeOf(counterpart) shouldBe Call(counterpart, scenario).outcomeOf(original)
                        call.openRuns shouldBe 0
                    }
                }
            }
        }

        test("the scenarios do make the originals leave runs open") {
            val leaking = pairs.count { (original, counterpart) ->
                Scenario.entries.any { Call(counterpart, it).apply { outcomeOf(original) }.openRuns > 0 }
            }
            leaking shouldBeGreaterThan pairs.size * 3 / 4
        }
    })

private enum class Scenario { CALLBACKS_AGREE, CALLBACKS_DISAGREE, CALLBACKS_THROW, NULL_ELEMENT, EMPTY, SINGLE }

/** Makes up a source and arguments that fit the signature of [like]. */
private class Call(private val like: Extension, private val scenario: Scenario) {
    var openRuns = 0

    fun outcomeOf(function: Extension): Any? = try {
        val arguments = like.declared.valueParameters.map { parameter ->
            argument(like.classOf(parameter.type), parameter.type.classifier.toString()) {
                like.resultOf(parameter.type)
            }
        }
        comparable(function.method.invoke(null, source(), *arguments.toTypedArray()))
    } catch (thrown: InvocationTargetException) {
        thrown.targetException.javaClass
    } catch (thrown: IOException) {
        thrown.javaClass
    }

    private fun source(): Iterable<Any?> {
        val numbers = when (scenario) {
            Scenario.EMPTY -> emptyList()
            Scenario.SINGLE -> listOf(3)
            Scenario.NULL_ELEMENT -> listOf(3, null, 2, 1)
            else -> listOf(3, 1, 2, 1, 4)
        }
        val seq = tracked(numbers.map { it?.let { n -> valueOf(like.element ?: "Any", n) } })
        return if (like.receiver == "Seq2") seq.zip(0..9) else seq
    }

    private fun <T> tracked(elements: List<T>): Seq<T> = Seq.using({ openRuns++ }, { elements }) { openRuns-- }

    private fun argument(type: String, fullName: String, resultType: () -> String): Any = when (type) {
        "Function1" -> { a: Any? -> answer(resultType(), a) }
        "Function2" -> { a: Any?, b: Any? -> answer(resultType(), a, b) }
        "Function3" -> { a: Any?, b: Any?, c: Any? -> answer(resultType(), a, b, c) }
        "Comparator" -> compareBy<Any?> { answer("Int", it) as Int }
        "Iterable" -> tracked(listOf(1, 2, 7))
        "Array" -> if (like.receiver == "Seq2") arrayOf(Tuple2.of(1, 1)) else arrayOf(1, 2)
        "Class" -> Number::class.java
        "Random" -> if ("java/" in fullName) java.util.Random(1) else kotlin.random.Random(1)
        "MutableCollection" -> sortedSetOf<Any>()
        "MutableMap" -> sortedMapOf<Int, Any>()
        "Appendable" -> StringBuilder()
        else -> if (type == "Any" && like.receiver == "Seq2") Tuple2.of(1, 1) else valueOf(type, 2)
    }

    private fun answer(type: String, vararg arguments: Any?): Any {
        if (scenario == Scenario.CALLBACKS_THROW) throw IOException()
        return valueOf(type, arguments.contentHashCode().mod(5))
    }

    private fun valueOf(type: String, n: Int): Any = when (type) {
        "Any", "Comparable", "Int" -> n
        "Boolean" -> scenario != Scenario.CALLBACKS_DISAGREE
        "Byte" -> n.toByte()
        "Short" -> n.toShort()
        "Long" -> n.toLong()
        "Float" -> n.toFloat()
        "Double" -> n.toDouble()
        "UByte" -> n.toUByte()
        "UShort" -> n.toUShort()
        "UInt" -> n.toUInt()
        "ULong" -> n.toULong()
        "BigInteger" -> n.toBigInteger()
        "BigDecimal" -> n.toBigDecimal()
        "CharSequence" -> "<$n>"
        "Pair" -> n to -n
        "Iterable" -> listOf(n, -n)
        "Sequence" -> sequenceOf(n, -n)
        "Unit" -> Unit
        else -> error("teach this test to make a $type")
    }

    private fun comparable(value: Any?): Any? = when (value) {
        is Grouping<*, *> -> value.eachCount().toString()
        is Iterable<*> -> if (like.shape == "shuffled()") value.toSet() else value.toList()
        else -> value.toString()
    }
}
