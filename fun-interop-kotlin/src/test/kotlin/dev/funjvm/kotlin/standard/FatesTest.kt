package dev.funjvm.kotlin.standard

import dev.funjvm.iter.Seq
import dev.funjvm.iter.Seq2
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import java.lang.reflect.Modifier
import kotlin.metadata.isInline

/** What becomes of each of the standard library's `Iterable` extensions on a `Seq` and on a `Seq2`. */
class FatesTest :
    FunSpec({
        val counterparts = Extension.ours.groupBy { it.shape }

        fun Extension.isCoveredOn(type: String) =
            counterparts[shape].orEmpty().any { it.receiver == type || it.receiver == "Pullable" }

        for ((type, others) in mapOf("Seq" to OTHER_FATES_ON_SEQ, "Seq2" to OTHER_FATES_ON_SEQ2)) {
            test("every stable extension has a counterpart on $type, or another fate") {
                val uncovered = Extension.standard.filterNot { it.isCoveredOn(type) }.map { it.shape }
                uncovered.sorted() shouldBe (OTHER_FATES + others).keys.sorted()
            }
        }

        test("a counterpart can stand in for the original") {
            for ((original, counterpart) in originalsAndCounterparts()) {
                withClue(counterpart) {
                    counterpart.contract shouldBe original.contract
                    // The standard groupingBy is inline, but its lambda can neither suspend nor return.
                    if (original.takesCallback && original.name != "groupingBy") {
                        counterpart.declared.isInline shouldBe original.declared.isInline
                    }
                }
            }
        }

        test("a counterpart is deprecated if it builds a list where a lazy call exists") {
            val (eager, others) = originalsAndCounterparts().map { it.second }.partition { it.deprecation != null }
            eager.filter { it.deprecation?.replaceWith?.expression.isNullOrEmpty() }.shouldBeEmpty()
            val lists = setOf("List", "Iterable", "Pullable")
            others.filter { it.classOf(it.declared.returnType) in lists }.shouldBeEmpty()
        }

        // Kotlin prefers a member, so a new one with such a name would change programs that call the extension.
        test("no further Java member has the name of an extension") {
            for ((type, shared) in mapOf(Seq::class.java to SHARED_BY_SEQ, Seq2::class.java to SHARED_BY_SEQ2)) {
                val members = type.methods.filterNot { Modifier.isStatic(it.modifiers) }.map { it.name }
                (Extension.standard + Extension.ours)
                    .filter { it.receiver in setOf("Iterable", "Pullable", type.simpleName) }
                    .filter { it.name in members && it.name !in shared.split(' ', '\n') }
                    .shouldBeEmpty()
            }
        }
    })

/** Pairs each standard extension with those of ours that take over its calls and keep its result. */
fun originalsAndCounterparts(): List<Pair<Extension, Extension>> {
    val originals = Extension.standard.associateBy { it.shape }
    return Extension.ours
        .filter { it.receiver in setOf("Pullable", "Seq2") || (it.receiver == "Seq" && it.deprecation != null) }
        .mapNotNull { counterpart -> originals[counterpart.shape]?.let { it to counterpart } }
}

private const val MEMBER = "a member takes the call, and closes the run"
private const val NOT_OF_PAIRS = "it does not apply to pairs"
private const val LAZY = "a lazy extension takes the call"
private const val AMBIGUOUS = "a counterpart would be ambiguous on a Seq<Any>; reading to the end closes the run"

private val OTHER_FATES = mapOf(
    "asIterable()" to "it starts no run",
    "asSequence()" to "a Sequence cannot say that it has stopped; useSequence is the form that closes",
    "forEach(action: -> Unit)" to "Kotlin prefers it to any other; useEach is the form that closes",
    "count()" to MEMBER,
    "first()" to MEMBER,
    "last()" to MEMBER,
    "toList()" to MEMBER,
)

private val OF_COMPARABLES =
    listOf("isSorted()", "sorted()") + listOf("max()", "min()").flatMap { listOf(it, "<Double>.$it", "<Float>.$it") }

private val OTHER_FATES_ON_SEQ = OF_COMPARABLES.associateWith { MEMBER } + mapOf(
    "take(n: Int)" to LAZY,
    "drop(n: Int)" to LAZY,
    "plus(elements: Array)" to AMBIGUOUS,
    "minus(elements: Array)" to AMBIGUOUS,
    "minus(elements: Sequence)" to AMBIGUOUS,
)

private val OTHER_FATES_ON_SEQ2 = (OF_COMPARABLES + "<Iterable>.flatten()").associateWith { NOT_OF_PAIRS }

private const val SHARED_BY_SEQ = """
    all any contains count cut distinct distinctBy drop dropLast dropWhile duplicates duplicatesBy endsWith filter
    filterIndexed filterIsInstance filterNotNull find first flatMap flatMapIndexed fold forEach groupBy indexOf
    indexOfFirst indexOfLast intersect isSorted joinToString last map mapIndexed max maxBy min minBy none nth
    partition reduce reversed runningReduce scan shuffled single sorted sortedBy splice startsWith take takeLast
    takeWhile toList toMap toSet top union uniques uniquesBy window zip zipWithNext
"""

private const val SHARED_BY_SEQ2 = """
    all any count drop dropWhile filter find first flatMap fold forEach last map none take takeWhile toList
    toMap unzip
"""
